<!-- Fills its positioned parent. -->
<script lang="ts">
  import { centreOf, sizeOf } from '../../core/board/boxes.js';
  import type { Layout } from '../../core/layout/layout.js';
  import Copper from '../canvas/copper.svelte';

  /** Pictures with the same `spanMm` are to one scale. */
  const { geometry, spanMm }: Pick<Layout, 'geometry'> & { spanMm?: number } = $props();

  const [x, y] = $derived(centreOf(geometry.ringBoxMm));
  const [width, height] = $derived(sizeOf(geometry.ringBoxMm).map((sideMm) => 1.15 * (spanMm ?? sideMm)));
</script>

<svg viewBox="{x - width / 2} {-y - height / 2} {width} {height}" aria-hidden="true">
  <g transform="scale(1 -1)"><Copper {geometry} /></g>
</svg>

<style>
  svg {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
  }
</style>
