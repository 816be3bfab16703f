<script lang="ts">
  import type { Pen } from './series.js';
  import Trace from './trace.svelte';

  const { colour, pen, widthPx = 20 }: { colour: string; pen: Pen; widthPx?: number } = $props();
</script>

<svg width={widthPx} height="10" aria-hidden="true"><Trace d="M0 5h{widthPx}" {colour} {pen} /></svg>
