<script lang="ts">
  import type { Pen } from './series.js';

  const { d, colour, pen, label }: { d: string; colour: string; pen: Pen; label?: string } = $props();
</script>

<path
  {d}
  fill="none"
  stroke={colour}
  stroke-width={pen.widthPx}
  stroke-dasharray={pen.dash}
  stroke-opacity={pen.opacity}
  stroke-linejoin="bevel"
  data-trace={label}
/>
