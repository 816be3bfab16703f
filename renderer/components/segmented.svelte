<script lang="ts" generics="Value">
  interface Props {
    label: string;
    value: Value;
    options: { value: Value; label: string }[];
    onchange: (value: Value) => void;
  }

  const { label, value, options, onchange }: Props = $props();
</script>

<div role="group" aria-label={label}>
  {#each options as option (option.label)}
    <button
      class="quiet"
      type="button"
      aria-pressed={option.value === value}
      onclick={() => onchange(option.value)}
    >
      {option.label}
    </button>
  {/each}
</div>

<style>
  div {
    display: flex;
    border-radius: var(--radius);
    background: var(--raised);
    box-shadow: inset 0 0 0 1px var(--line);
  }

  div button {
    flex: auto;
    padding: 0 8px;
  }

  div button[aria-pressed='true'] {
    border-color: var(--accent);
  }
</style>
