<script lang="ts">
  import type { Point } from '../../core/geometry/geometry.js';
  import { lengthNumber, lengthText } from '../components/format.js';
  import type { Camera } from './camera.svelte.js';
  import Label from './label.svelte';
  import { distance } from './shapes.js';

  const { camera, from, to }: { camera: Camera; from: Point | undefined; to: Point } = $props();

  const ends = $derived((from ? [from, to] : [to]).map((end) => camera.toScreen(end)));
</script>

<g fill="none" stroke="var(--accent)" stroke-width="1.5" pointer-events="none">
  <path d="M{ends.join('L')}" />
  {#each ends as [cx, cy], index (index)}<circle {cx} {cy} r="3.5" />{/each}
</g>
<g role="status" aria-label="Ruler">
  {#if from}
    {@const [dx, dy] = [0, 1].map((axis) => lengthNumber(Math.abs(to[axis] - from[axis])))}
    <Label
      at={[(ends[0][0] + ends[1][0]) / 2, Math.min(ends[0][1], ends[1][1]) - 14]}
      text="{lengthText(distance(from, to))} (Δx {dx}, Δy {dy})"
      colour="var(--accent)"
      bold
    />
  {/if}
</g>
