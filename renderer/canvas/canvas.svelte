<script lang="ts">
  import { tickStep } from 'd3';
  import type { Snippet } from 'svelte';
  import type { Box, Point } from '../../core/geometry/geometry.js';
  import { drag, pointerIn, wheelZoom } from '../components/drag.js';
  import { lengthUnitMm, short } from '../components/format.js';
  import IconButton from '../components/icon-button.svelte';
  import { lengthUnit } from '../state/preferences.svelte.js';
  import { Camera } from './camera.svelte.js';
  import Label from './label.svelte';
  import Ruler from './ruler.svelte';
  import { snap } from './snap.js';

  interface Props {
    label: string;
    /** What "fit" shows. */
    bounds: Box;
    /** The outlines that the ruler snaps to. Without them there is no ruler. */
    snapTo?: () => Point[][];
    /** SVG in millimetres, y up. */
    children: Snippet<[Camera]>;
    /** SVG in pixels, drawn on top: place it with `camera.toScreen`. */
    overlay?: Snippet<[Camera]>;
    /** A click that was no drag, on this element. */
    onpick?: (target: Element) => void;
  }

  const { label, bounds, snapTo, children, overlay, onpick }: Props = $props();

  export const camera = new Camera(() => bounds);

  const SNAP_PX = 9;
  let svg: SVGSVGElement;
  let measuring = $state(false);
  /** The ruler's placed ends, and where the next one would go. */
  let ends = $state.raw<Point[]>([]);
  let next = $state.raw<Point | null>(null);

  const scaleBar = $derived(tickStep(0, 70 / camera.pxPerMm / lengthUnitMm(), 1));

  function aim(point: Point): void {
    if (!measuring) return;
    next = snap(point, snapTo!(), SNAP_PX / camera.pxPerMm, ends.length === 1 ? ends[0] : undefined) ?? point;
  }

  function place(point: Point): void {
    aim(point);
    if (next) ends = ends.length === 1 ? [ends[0], next] : [next];
  }

  function measure(on: boolean): void {
    [measuring, ends, next] = [on && Boolean(snapTo), [], null];
  }

  const pointOf = (event: MouseEvent): Point => camera.toWorld(pointerIn(svg, event));

  function onpointerdown(down: PointerEvent): void {
    if (down.button > 1) return;
    const [x, y] = camera.centre;
    drag(down, {
      move: (dxPx, dyPx) => camera.lookAt([x - dxPx / camera.pxPerMm, y + dyPx / camera.pxPerMm]),
      click: (event) => (measuring ? place(pointOf(event)) : onpick?.(down.target as Element)),
    });
  }

  function onwheel(event: WheelEvent): void {
    event.preventDefault();
    camera.zoom(wheelZoom(event), pointOf(event));
  }

  function onkeydown(event: KeyboardEvent): void {
    const pan = (dx: number, dy: number): void => {
      const stepMm = (event.shiftKey ? 60 : 12) / camera.pxPerMm;
      camera.lookAt([camera.centre[0] + dx * stepMm, camera.centre[1] + dy * stepMm]);
      aim(camera.centre);
    };
    const action = {
      ArrowLeft: () => pan(-1, 0),
      ArrowRight: () => pan(1, 0),
      ArrowUp: () => pan(0, 1),
      ArrowDown: () => pan(0, -1),
      '+': () => camera.zoom(1.5),
      '=': () => camera.zoom(1.5),
      '-': () => camera.zoom(1 / 1.5),
      '0': () => camera.fit(),
      r: () => measure(!measuring),
      Enter: () => place(camera.centre),
      Escape: measuring ? () => measure(false) : undefined,
    }[event.key];
    if (!action || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    action();
  }
</script>

<div class="canvas" bind:clientWidth={camera.widthPx} bind:clientHeight={camera.heightPx}>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
  <svg
    bind:this={svg}
    class:measuring
    role="application"
    aria-roledescription="drawing"
    aria-label={label}
    tabindex="0"
    {onpointerdown}
    {onwheel}
    {onkeydown}
    onpointermove={(event) => aim(pointOf(event))}
    ondblclick={() => measuring || camera.fit()}
  >
    {#if camera.widthPx > 0 && camera.heightPx > 0}
      <g transform={camera.transform} pointer-events={measuring ? 'none' : undefined}>
        {@render children(camera)}
      </g>
      {@render overlay?.(camera)}
      {@const barPx = scaleBar * lengthUnitMm() * camera.pxPerMm}
      <path d="M10.5 {camera.heightPx - 13.5}v4h{barPx}v-4" fill="none" stroke="var(--muted)" />
      <Label
        at={[barPx + 16, camera.heightPx - 12]}
        text="{short(scaleBar)} {lengthUnit.current}"
        anchor="start"
        colour="var(--muted)"
      />
      {#if next}<Ruler {camera} from={ends[0]} to={ends[1] ?? next} />{/if}
    {/if}
  </svg>
  <div class="tools">
    {#if snapTo}<IconButton
        icon="ruler"
        label="Ruler"
        aria-pressed={measuring}
        onclick={() => measure(!measuring)}
      />{/if}
    <IconButton icon="minus" label="Zoom out" onclick={() => camera.zoom(1 / 1.5)} />
    <IconButton icon="plus" label="Zoom in" onclick={() => camera.zoom(1.5)} />
    <IconButton icon="fit" label="Fit" onclick={() => camera.fit()} />
  </div>
</div>

<style>
  .canvas {
    position: relative;
    flex: 1;
    min-height: 120px;
    contain: strict;
    border-radius: 0 0 6px 6px;
    background: var(--canvas);
  }

  svg {
    position: absolute;
    width: 100%;
    height: 100%;
    cursor: grab;
    touch-action: none;
  }

  .measuring {
    cursor: crosshair;
  }

  .tools {
    position: absolute;
    right: 0;
    bottom: 0;
    display: flex;
    padding: 1px 4px 2px;
    border-top-left-radius: var(--radius);
    background: var(--canvas);
  }
</style>
