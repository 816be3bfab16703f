<script lang="ts">
  interface Props {
    label: string;
    /** From 0 to 1. Left out while it is unknown. */
    fraction?: number;
    message?: string;
    oncancel?: () => void;
  }

  const { label, fraction, message, oncancel }: Props = $props();
</script>

<div class="row">
  {#if fraction === undefined}
    <progress aria-label={label}></progress>
  {:else}
    <progress aria-label={label} value={fraction}></progress>
  {/if}
  {#if oncancel}<button onclick={oncancel}>Cancel</button>{/if}
</div>
{#if message}<p class="muted">{message}</p>{/if}

<style>
  progress {
    flex: 1;
    min-width: 60px;
  }
</style>
