<script lang="ts">
  import { clamp } from '../../core/math/units.js';
  import { drag } from '../components/drag.js';
  import { newGesture } from '../components/gesture.js';
  import type { Handle, Scale } from './series.js';

  interface Props {
    handle: Handle;
    x: Scale;
    y: Scale;
    dotted: boolean;
    /** Tags that would overlap take different rows. */
    row: number;
  }

  const { handle, x, y, dotted, row }: Props = $props();

  const [bottom, top] = $derived(y.range());
  const [from, to] = $derived(x.domain());
  const within = (value: number): number => clamp(value, from, to);
  const beyond = $derived(handle.x !== within(handle.x));
  const label = $derived(beyond ? (handle.x > to ? `${handle.label} ›` : `‹ ${handle.label}`) : handle.label);
  const widthPx = $derived(10 + 6 * label.length);
  const atPx = $derived(x(within(handle.x)));
  /** The tag slides along its line so as to stay inside the plot. */
  const tagPx = $derived(clamp(atPx - widthPx / 2, x(from), x(to) - widthPx));
  /** Tags stand on the plot's floor, where they hide only the depth of a null. */
  const tagTop = $derived(bottom - 15 - 16 * row);
  const colour = $derived(handle.active ? 'var(--accent)' : 'var(--muted)');

  function onpointerdown(event: PointerEvent): void {
    event.stopPropagation();
    // A field that is being typed in must commit before the selection changes.
    (event.currentTarget as SVGElement).focus();
    const startPx = atPx;
    const gesture = newGesture();
    handle.onselect?.();
    drag(event, { move: (dxPx) => handle.onmove(within(x.invert(startPx + dxPx)), gesture) });
  }

  function onkeydown(event: KeyboardEvent): void {
    const step = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 }[event.key];
    if (!step) return;
    event.preventDefault();
    event.stopPropagation();
    handle.onselect?.();
    handle.onmove(within(handle.x + (step * (to - from)) / (event.shiftKey ? 20 : 200)));
  }
</script>

{#if !beyond}
  <path
    d="M{atPx} {top}V{bottom}"
    stroke={colour}
    stroke-opacity="0.6"
    stroke-dasharray={dotted ? '2 3' : undefined}
  />
{/if}
<g
  role="slider"
  tabindex="0"
  aria-label={handle.name}
  aria-valuenow={Number(handle.x.toPrecision(5))}
  aria-valuemin={Math.min(from, handle.x)}
  aria-valuemax={Math.max(to, handle.x)}
  {onpointerdown}
  {onkeydown}
>
  <title>{handle.name}: drag to move</title>
  <rect x={tagPx} y={tagTop} width={widthPx} height="15" rx="3" fill={colour} />
  <text
    x={tagPx + widthPx / 2}
    y={tagTop + 11}
    text-anchor="middle"
    fill="var(--panel)"
    font-size="10"
    font-weight="600"
  >
    {label}
  </text>
</g>

<style>
  g {
    cursor: ew-resize;
  }

  g:focus-visible {
    outline-offset: 1px;
  }
</style>
