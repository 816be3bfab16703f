<!-- One balun and its board, in millimetres. -->
<script lang="ts">
  import { cornersOf } from '../../core/board/boxes.js';
  import Copper from '../canvas/copper.svelte';
  import { polygonsPath, ringsOf, ringsPath } from '../canvas/shapes.js';
  import { isSelected } from '../state/view.svelte.js';
  import type { Layers } from './layers.svelte.js';
  import type { Placed } from './placement.js';

  interface Props {
    placed: Placed;
    layers: Layers;
    /** The conventional balun is drawn grey, and its parts cannot be picked. */
    isReference?: boolean;
    /** Leaves the laminate clear, to show what lies under it. */
    clear?: boolean;
  }

  const { placed, layers, isReference = false, clear = false }: Props = $props();

  const { board } = $derived(placed);
  const { geometry, parts } = $derived(placed.balun.design.layout);
  const colour = $derived(isReference ? 'var(--copper-other)' : 'var(--copper)');
</script>

<g transform="translate({placed.offset})" fill-rule="evenodd" data-balun={placed.balun.label}>
  {#if board}
    <path
      class="hair"
      d={ringsPath([board.outline])}
      fill={clear ? 'none' : 'var(--board)'}
      stroke="var(--board-edge)"
      data-layer="board"
    />
    {#if layers.bottom}<path
        d={polygonsPath(board.copper.bottom)}
        fill="var(--trace-1)"
        opacity="0.25"
        data-layer="bottom"
      />{/if}
    {#if layers.top}<path d={polygonsPath(board.copper.top)} fill={colour} data-layer="top" />{/if}
  {/if}
  {#if layers.top}<Copper {geometry} {colour} />{/if}
  {#if board}
    {#if layers.mask}<path
        d={ringsPath([board.outline, ...ringsOf(board.maskOpenings.top)])}
        fill="var(--mask)"
        opacity="0.45"
        data-layer="mask"
      />{/if}
    {#if layers.legend}
      <path
        d={board.legend.map((stroke) => `M${stroke.join('L')}`).join('')}
        fill="none"
        stroke="var(--legend)"
        stroke-width="0.15"
        stroke-linecap="round"
        stroke-linejoin="round"
        data-layer="legend"
      />
    {/if}
    {#if layers.holes}
      <g data-layer="holes">
        {#each board.holes as { at, diameterMm }, index (index)}
          <circle
            class="hair"
            cx={at[0]}
            cy={at[1]}
            r={diameterMm / 2}
            fill="var(--canvas)"
            stroke="var(--board-edge)"
          />
        {/each}
      </g>
    {/if}
  {/if}
  {#if layers.ringBox}
    <path
      class="hair"
      d={ringsPath([cornersOf(geometry.ringBoxMm)])}
      fill="none"
      stroke="var(--muted)"
      stroke-opacity="0.6"
      stroke-dasharray="3 3"
    />
  {/if}
  {#if layers.top && !isReference}
    {#each parts as part, index (index)}
      {#if part.slot !== null || part.kind === 'resistor'}
        <path
          class="hair part"
          class:selected={isSelected(part)}
          d={ringsPath(part.shapes)}
          data-part={index}
          data-kind={part.kind}
        />
      {/if}
    {/each}
  {/if}
</g>

<style>
  .hair {
    vector-effect: non-scaling-stroke;
  }

  /* The unseen stroke makes a hair-thin strip easy to hit. */
  .part {
    fill: transparent;
    fill-rule: nonzero;
    stroke: transparent;
    stroke-width: 7;
    cursor: pointer;
  }

  .part:hover {
    fill: var(--selection);
    fill-opacity: 0.4;
  }

  .part.selected {
    fill: var(--selection);
    fill-opacity: 1;
  }
</style>
