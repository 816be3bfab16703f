<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import { SvelteSet } from 'svelte/reactivity';
  import IconButton from '../components/icon-button.svelte';
  import { seriesTable } from './export.js';
  import { ENVELOPE_PEN } from './legend.js';
  import PlotArea, { type Annotations } from './plot-area.svelte';
  import PlotPanel from './plot-panel.svelte';
  import { PlotWindow } from './plot-window.svelte.js';
  import type { Range, Series } from './series.js';

  interface Props extends Annotations {
    title: string;
    /** Of the vertical axis. The horizontal one is frequency in GHz. */
    unit: string;
    series: Series[];
    xRange: Range;
    yRange: Range;
    /** Legend entries that start switched off. */
    startHidden?: string[];
    area?: string;
    tools?: Snippet;
  }

  const {
    title,
    unit,
    series,
    xRange,
    yRange,
    startHidden,
    area,
    tools: ownTools,
    envelopes = [],
    ...annotations
  }: Props = $props();

  const hidden = new SvelteSet(untrack(() => startHidden));
  const window = new PlotWindow(() => ({ x: xRange, y: yRange }));
  const isShown = ({ name, source }: { name: string; source: string }): boolean =>
    !hidden.has(name) && !hidden.has(source);
  const shown = $derived(series.filter(isShown));
  const spreads = $derived(envelopes.filter(isShown));
  const traces = $derived([...series, ...envelopes.map((envelope) => ({ ...envelope, pen: ENVELOPE_PEN }))]);

  // A zoom belongs to the span it was made in: another centre frequency would leave it looking at nothing.
  const span = $derived(title + xRange.join());
  $effect.pre(() => {
    void span;
    window.reset();
  });
</script>

<PlotPanel
  {title}
  note={unit === '°' ? 'degrees' : unit}
  {area}
  {traces}
  {hidden}
  table={() => seriesTable(shown, spreads, unit)}
>
  {#snippet tools()}
    {#if window.moved}<IconButton icon="fit" label="Reset zoom" onclick={() => window.reset()} />{/if}
    {@render ownTools?.()}
  {/snippet}
  {#snippet children(widthPx, heightPx)}
    <PlotArea
      {title}
      {unit}
      series={shown}
      envelopes={spreads}
      {window}
      {widthPx}
      {heightPx}
      {...annotations}
    />
  {/snippet}
</PlotPanel>
