<!-- Three plots for the grid areas `through`, `match` and `phase`. -->
<script lang="ts">
  import NetworkPlot from '../plot/network-plot.svelte';
  import type { Source, Spread } from '../plot/sources.js';

  const { sources, spreads = [] }: { sources: Source[]; spreads?: Spread[] } = $props();
</script>

<NetworkPlot chart="transmission" area="through" {sources} {spreads} />
<NetworkPlot chart="match" area="match" {sources} {spreads} />
<NetworkPlot chart="phase" area="phase" {sources} {spreads} />
