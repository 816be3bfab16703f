import { bisectLeft, bisectRight, pathRound, type ScaleLinear } from 'd3';

export type Range = [number, number];
export type Scale = ScaleLinear<number, number>;

export interface Pen {
  widthPx: number;
  dash?: string;
  opacity?: number;
}

/** Colour tells the quantity and the pen tells where it came from. */
export interface TraceStyle {
  /** The quantity: "S21". */
  name: string;
  /** What it is of, and by which model: "Reduced · circuit model". */
  source: string;
  colour: string;
  pen: Pen;
}

export interface Curve {
  /** Ascending. */
  x: ArrayLike<number>;
  y: ArrayLike<number>;
  /** A change of sign by more than this is a wrap or a pole, and is not drawn across. */
  breakAbove?: number;
}

export type Series = Curve & TraceStyle;

/** A limit: traces should keep off the shaded side. */
export interface Mask {
  over: Range;
  y: number;
  forbids: 'above' | 'below';
  /** Which trace it binds, where that is not all of them. */
  label?: string;
}

/** A shaded spread between two curves. */
export interface Envelope {
  name: string;
  source: string;
  colour: string;
  x: ArrayLike<number>;
  low: ArrayLike<number>;
  high: ArrayLike<number>;
}

/** A labelled vertical line. */
export interface Guide {
  x: number;
  label: string;
}

/** A vertical line that can be dragged. `gesture` is the same for every move of one drag. */
export interface Handle extends Guide {
  /** Its accessible name. */
  name: string;
  active?: boolean;
  onmove: (x: number, gesture?: string) => void;
  onselect?: () => void;
}

function breaks({ y, breakAbove = Infinity }: Curve, k: number): boolean {
  return y[k] * y[k - 1] < 0 && Math.abs(y[k] - y[k - 1]) > breakAbove;
}

/** The value between two points of a series; null outside it. */
export function valueAt(series: Curve, at: number): number | null {
  const { x, y } = series;
  if (!(at >= x[0] && at <= x[x.length - 1])) return null;
  const k = bisectLeft(x, at);
  const share = x[k] === at ? 1 : (at - x[k - 1]) / (x[k] - x[k - 1]);
  const nearest = share === 1 || breaks(series, k);
  const value = nearest ? y[share < 0.5 ? k - 1 : k] : y[k - 1] + share * (y[k] - y[k - 1]);
  return Number.isFinite(value) ? value : null;
}

/** The first and last index needed to draw a range. */
export function indicesOver(x: ArrayLike<number>, [from, to]: number[]): Range {
  return [Math.max(0, bisectLeft(x, from) - 1), Math.min(x.length - 1, bisectRight(x, to))];
}

/** Far enough off the plot not to bend a clipped line visibly, near enough for dashes to stay cheap. */
const OFF_PLOT_PX = 4000;

/** SVG path of the visible part. Each pixel column keeps its lowest and highest point, so no peak is lost. */
export function seriesPath(series: Curve, xScale: Scale, yScale: Scale): string {
  const { x, y } = series;
  const [first, last] = indicesOver(x, xScale.domain());
  const path = pathRound(1);
  let penDown = false;

  function draw(k: number): void {
    const yPx = Math.max(-OFF_PLOT_PX, Math.min(OFF_PLOT_PX, yScale(y[k])));
    if (!penDown) path.moveTo(xScale(x[k]), yPx);
    path.lineTo(xScale(x[k]), yPx);
    penDown = true;
  }

  for (let k = first; k <= last;) {
    if (!Number.isFinite(y[k])) {
      penDown = false;
      k++;
      continue;
    }
    if (k > first && breaks(series, k)) penDown = false;
    const columnEnd = xScale.invert(Math.floor(xScale(x[k])) + 1);
    let low = k;
    let high = k;
    for (k++; k <= last && x[k] < columnEnd && Number.isFinite(y[k]) && !breaks(series, k); k++) {
      if (y[k] < y[low]) low = k;
      if (y[k] > y[high]) high = k;
    }
    draw(Math.min(low, high));
    if (low !== high) draw(Math.max(low, high));
  }
  return path.toString();
}

/** A range magnified about a point in it, down to a ten-thousandth of its home range. */
export function zoomRange([from, to]: Range, about: number, factor: number, home: Range): Range {
  const span = to - from;
  const homeSpan = home[1] - home[0];
  const ratio = Math.max(homeSpan / 1e4, Math.min(homeSpan * 50, span / factor)) / span;
  return [about - (about - from) * ratio, about + (to - about) * ratio];
}
