import type { Box, Point } from '../../core/geometry/geometry.js';
import { clamp } from '../../core/math/units.js';

/** Room for captions above, and for the scale bar and buttons below. */
const MARGIN_PX = { x: 14, y: 28 };

/** Maps millimetres, y up, to a canvas's pixels. It keeps its bounds in view until the user pans or zooms. */
export class Camera {
  widthPx = $state(0);
  heightPx = $state(0);
  #chosen = $state.raw<{ centre: Point; pxPerMm: number } | null>(null);
  readonly #bounds: () => Box;

  constructor(bounds: () => Box) {
    this.#bounds = bounds;
  }

  readonly #fitted = $derived.by(() => {
    const [x0, y0, x1, y1] = this.#bounds();
    const room = (px: number, marginPx: number): number => Math.max(1, px - 2 * marginPx);
    const centre: Point = [(x0 + x1) / 2, (y0 + y1) / 2];
    return {
      centre,
      pxPerMm: Math.min(
        room(this.widthPx, MARGIN_PX.x) / (x1 - x0),
        room(this.heightPx, MARGIN_PX.y) / (y1 - y0),
      ),
    };
  });

  readonly pxPerMm = $derived((this.#chosen ?? this.#fitted).pxPerMm);
  readonly centre = $derived((this.#chosen ?? this.#fitted).centre);
  /** For a group whose contents are in millimetres. */
  readonly transform = $derived(
    `matrix(${this.pxPerMm} 0 0 ${-this.pxPerMm} ${this.toScreen([0, 0]).join(' ')})`,
  );

  toScreen([x, y]: Point): Point {
    const { centre, pxPerMm } = this;
    return [this.widthPx / 2 + (x - centre[0]) * pxPerMm, this.heightPx / 2 - (y - centre[1]) * pxPerMm];
  }

  toWorld([xPx, yPx]: Point): Point {
    const { centre, pxPerMm } = this;
    return [centre[0] + (xPx - this.widthPx / 2) / pxPerMm, centre[1] - (yPx - this.heightPx / 2) / pxPerMm];
  }

  lookAt(centre: Point, pxPerMm = this.pxPerMm): void {
    this.#chosen = { centre, pxPerMm };
  }

  zoom(factor: number, [x, y]: Point = this.centre): void {
    const fitted = this.#fitted.pxPerMm;
    const pxPerMm = clamp(this.pxPerMm * factor, fitted / 4, fitted * 500);
    const kept = this.pxPerMm / pxPerMm;
    this.lookAt([x + (this.centre[0] - x) * kept, y + (this.centre[1] - y) * kept], pxPerMm);
  }

  fit(): void {
    this.#chosen = null;
  }
}
