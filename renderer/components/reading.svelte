<!-- A result that lines up with the fields round it. -->
<script lang="ts">
  const { label, text, unit = '' }: { label: string; text: string; unit?: string } = $props();
  const id = $props.id();
</script>

<div class="field">
  <span {id} class="muted">{label}</span>
  <span class="value">
    <output aria-labelledby={id} aria-live="off">{text}</output><span class="muted unit">{unit}</span>
  </span>
</div>

<style>
  .field {
    min-height: 18px;
  }

  .value {
    display: flex;
    align-items: baseline;
    justify-content: flex-end;
    gap: 5px;
    white-space: nowrap;
  }

  .unit {
    flex: none;
    width: 29px;
    font-size: 11px;
  }
</style>
