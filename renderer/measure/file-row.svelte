<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Network } from '../../core/network/network.js';
  import { counted, frequencyText } from '../components/format.js';
  import IconButton from '../components/icon-button.svelte';

  interface Props {
    name: string;
    network: Network;
    onremove: () => void;
    children?: Snippet;
  }

  const { name, network, onremove, children }: Props = $props();
  const grid = $derived(network.frequenciesGhz);
</script>

<div class="row">
  <div class="about">
    <p title={name}>{name}</p>
    <p class="muted band">
      {counted(grid.length, 'point')}, {frequencyText(grid[0])} to {frequencyText(grid[grid.length - 1])}
    </p>
  </div>
  {@render children?.()}
  <IconButton icon="close" label="Remove {name}" onclick={onremove} />
</div>

<style>
  .row {
    gap: 2px;
  }

  .about {
    flex: 1;
    min-width: 0;
    line-height: 1.25;
  }

  p {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .band {
    font-size: 11px;
  }
</style>
