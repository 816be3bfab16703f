import { clamp } from '../../core/math/units.js';

/** Movement under this is a click. */
const SLACK_PX = 3;

export interface DragHandlers {
  /** Distances are from where the button went down. */
  move: (dxPx: number, dyPx: number, event: PointerEvent) => void;
  end?: () => void;
  click?: (event: PointerEvent) => void;
}

/** Follows the pointer from a `pointerdown` until it is let go, wherever it travels. */
export function drag(down: PointerEvent, { move, end, click }: DragHandlers): void {
  const listening = new AbortController();
  const options = { signal: listening.signal };
  let moved = false;

  function follow(event: PointerEvent): void {
    const dxPx = event.clientX - down.clientX;
    const dyPx = event.clientY - down.clientY;
    moved ||= Math.hypot(dxPx, dyPx) >= SLACK_PX;
    if (moved) move(dxPx, dyPx, event);
  }

  function finish(event: PointerEvent): void {
    listening.abort();
    if (moved) end?.();
    else if (event.type === 'pointerup') click?.(event);
  }

  window.addEventListener('pointermove', follow, options);
  window.addEventListener('pointerup', finish, options);
  window.addEventListener('pointercancel', finish, options);
}

/** A pointer's position from an element's top left corner. */
export function pointerIn(element: Element, event: MouseEvent): [number, number] {
  const { left, top } = element.getBoundingClientRect();
  return [event.clientX - left, event.clientY - top];
}

/** How much one wheel event magnifies. With Shift held, browsers report the turn as horizontal. */
export function wheelZoom(event: WheelEvent): number {
  const turn = (event.deltaY || event.deltaX) * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
  return Math.exp(-0.002 * clamp(turn, -300, 300));
}
