<script lang="ts">
  import type { TraceStyle } from './series.js';
  import Swatch from './swatch.svelte';

  interface Props {
    heading: string;
    rows: { trace: TraceStyle; text: string }[];
    /** The corner to sit in, away from the cursor. `edge` is outside the plot, to its left. */
    side: 'left' | 'right' | 'edge';
  }

  const { heading, rows, side }: Props = $props();

  const sources = $derived([...new Set(rows.map(({ trace }) => trace.source))]);
</script>

<div class="readout {side}" role="status" aria-label="Cursor">
  <strong>{heading}</strong>
  {#each sources as source (source)}
    <div class="muted source">{source}</div>
    <div class="values">
      {#each rows.filter(({ trace }) => trace.source === source) as { trace, text }, index (index)}
        <span class="row">
          <Swatch colour={trace.colour} pen={trace.pen} widthPx={12} />{trace.name} <b>{text}</b>
        </span>
      {/each}
    </div>
  {/each}
</div>

<style>
  .readout {
    position: absolute;
    z-index: 5;
    top: 20px;
    max-width: 260px;
    padding: 5px 8px;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    background: var(--panel);
    font-size: 11px;
    white-space: nowrap;
    pointer-events: none;
  }

  .left {
    left: 46px;
  }

  .right {
    right: 16px;
  }

  .edge {
    right: calc(100% - 16px);
    width: max-content;
    max-width: 170px;
  }

  .source {
    margin-top: 3px;
    overflow: hidden;
    text-overflow: ellipsis;
  }

  .values {
    display: flex;
    flex-wrap: wrap;
    gap: 0 10px;
  }

  b {
    font-weight: 600;
  }
</style>
