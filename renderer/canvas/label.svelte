<script lang="ts">
  import type { Point } from '../../core/geometry/geometry.js';

  interface Props {
    /** In pixels. */
    at: Point;
    text: string;
    anchor?: 'start' | 'middle' | 'end';
    colour?: string;
    bold?: boolean;
    onCopper?: boolean;
  }

  const {
    at,
    text,
    anchor = 'middle',
    colour = 'var(--text)',
    bold = false,
    onCopper = false,
  }: Props = $props();
</script>

<text
  class:onCopper
  x={at[0]}
  y={at[1] + 4}
  text-anchor={anchor}
  fill={colour}
  font-weight={bold ? 600 : undefined}
>
  {text}
</text>

<style>
  text {
    font-size: 11px;
    paint-order: stroke;
    stroke: var(--canvas);
    stroke-width: 3px;
    stroke-linejoin: round;
    pointer-events: none;
  }

  .onCopper {
    fill: var(--on-copper);
    stroke: none;
  }
</style>
