import { pathRound, type Path } from 'd3';
import { clamp } from '../../core/math/units.js';
import { breaks, indicesOver, type Curve, type Scale } from './series.js';

/** Far enough off the plot not to bend a clipped line visibly, near enough for dashes to stay cheap. */
const OFF_PLOT_PX = 4000;
/** A point this near to the drawn line is left out. Painting costs by the point, and most are on smooth stretches. */
const TOLERANCE_PX = 0.15;

/** Draws from left to right, with one straight segment for as long as it passes near enough to every point. */
class ThinningPen {
  #from: [number, number] | null = null;
  #last: [number, number] | null = null;
  /** The slopes from `#from` that pass near enough to the points so far. */
  #least = -Infinity;
  #most = Infinity;

  constructor(readonly path: Path) {}

  to(x: number, y: number): void {
    if (!this.#from) {
      this.path.moveTo(x, y);
      this.#startAt([x, y]);
      return;
    }
    const run = x - this.#from[0];
    const slope = (y - this.#from[1]) / run;
    if (this.#last && !(slope >= this.#least && slope <= this.#most)) {
      this.path.lineTo(...this.#last);
      this.#startAt(this.#last);
      return this.to(x, y);
    }
    this.#least = Math.max(this.#least, slope - TOLERANCE_PX / run);
    this.#most = Math.min(this.#most, slope + TOLERANCE_PX / run);
    this.#last = [x, y];
  }

  lift(): void {
    if (this.#last) this.path.lineTo(...this.#last);
    this.#startAt(null);
  }

  #startAt(point: [number, number] | null): void {
    this.#from = point;
    this.#last = null;
    this.#least = -Infinity;
    this.#most = Infinity;
  }
}

/** SVG path of the visible part. Each pixel column keeps its lowest and highest point, so no peak is lost. */
export function curvePath(curve: Curve, xScale: Scale, yScale: Scale): string {
  const { x, y } = curve;
  const [first, last] = indicesOver(x, xScale.domain());
  const pen = new ThinningPen(pathRound(1));
  const draw = (k: number): void => pen.to(xScale(x[k]), clamp(yScale(y[k]), -OFF_PLOT_PX, OFF_PLOT_PX));

  for (let k = first; k <= last;) {
    if (!Number.isFinite(y[k])) {
      pen.lift();
      k++;
      continue;
    }
    if (k > first && breaks(curve, k)) pen.lift();
    const columnEnd = xScale.invert(Math.floor(xScale(x[k])) + 1);
    let low = k;
    let high = k;
    for (k++; k <= last && x[k] < columnEnd && Number.isFinite(y[k]) && !breaks(curve, k); k++) {
      if (y[k] < y[low]) low = k;
      if (y[k] > y[high]) high = k;
    }
    draw(Math.min(low, high));
    if (low !== high) draw(Math.max(low, high));
  }
  pen.lift();
  return pen.path.toString();
}
