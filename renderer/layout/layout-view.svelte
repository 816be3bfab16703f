<script lang="ts">
  import { boxAround } from '../../core/board/boxes.js';
  import CheckField from '../components/check-field.svelte';
  import { lengthText, sizeText } from '../components/format.js';
  import Panel from '../components/panel.svelte';
  import { bench } from '../state/bench.svelte.js';
  import { fabrication } from '../state/fabrication.svelte.js';
  import ArrangementSwitch from './arrangement-switch.svelte';
  import { LAYER_LABELS, layoutSettings, type Layer } from './layers.svelte.js';
  import LayoutDrawing from './layout-drawing.svelte';

  const ON_THE_BOARD: Layer[] = ['bottom', 'mask', 'legend', 'holes'];

  let drawing: ReturnType<typeof LayoutDrawing>;

  const { layers } = layoutSettings;
  const { value: board, problem } = $derived(fabrication.board);
  const { process } = $derived(bench.design.spec);
  const { report } = $derived(fabrication);
</script>

<div class="view">
  <Panel
    title="Layout"
    note={board && `board ${sizeText(boxAround(board.outline))}`}
    area="drawing"
    body="fill"
  >
    {#snippet tools()}<ArrangementSwitch bind:value={layoutSettings.arrangement} />{/snippet}
    <LayoutDrawing bind:this={drawing} arrangement={layoutSettings.arrangement} {layers} />
  </Panel>

  <Panel title="Layers" area="layers" body="padded">
    <div>
      {#each Object.keys(LAYER_LABELS) as Layer[] as layer (layer)}
        <CheckField
          label={LAYER_LABELS[layer]}
          checked={Boolean(layers[layer])}
          disabled={!layers.board && ON_THE_BOARD.includes(layer)}
          onchange={(shown) => (layers[layer] = shown)}
        />
      {/each}
    </div>
  </Panel>

  <Panel title="Design rules" note={process.name} area="rules" body="padded">
    {#if problem}
      <p class="note fail">No board can be made round this ring. {problem}</p>
    {:else if report?.violations.length}
      {#each report.violations as { at, message }, index (index)}
        <button class="note fail" title="Show it" onclick={() => drawing.zoomTo(at)}>{message}</button>
      {/each}
    {:else if fabrication.checking}
      <p class="note muted">Checking width, gap, edge clearance, drill, annular ring and connectivity…</p>
    {:else}
      <p class="note pass">Width, gap, edge clearance, drill, annular ring and connectivity all pass.</p>
    {/if}
    <p class="muted">
      Smallest trace {lengthText(process.minTraceMm)}, smallest gap {lengthText(process.minGapMm)}.
    </p>
    {#each report?.warnings ?? [] as warning (warning)}<p class="note warn">{warning}</p>{/each}
  </Panel>
</div>

<style>
  .view {
    grid-template:
      'drawing layers' auto
      'drawing rules' minmax(0, 1fr)
      / minmax(0, 1fr) clamp(210px, 15vw, 280px);
  }

  button.note {
    display: block;
    height: auto;
    border: 0;
    text-align: left;
    white-space: normal;
  }
</style>
