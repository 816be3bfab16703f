<script lang="ts">
  interface Props {
    label: string;
    checked: boolean;
    disabled?: boolean;
    onchange: (checked: boolean) => void;
  }

  const { label, checked, disabled = false, onchange }: Props = $props();
</script>

<label class="row"><input type="checkbox" {disabled} bind:checked={() => checked, onchange} />{label}</label>

<style>
  label {
    flex: none;
    min-height: var(--control-height);
  }
</style>
