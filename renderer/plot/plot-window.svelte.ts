import { zoomRange, type Range } from './series.js';

/** The part of a plot that is in view. It follows the plot's home ranges until the user zooms or pans. */
export class PlotWindow {
  #chosen = $state.raw<{ x?: Range; y?: Range }>({});
  readonly #home: () => { x: Range; y: Range };

  constructor(home: () => { x: Range; y: Range }) {
    this.#home = home;
  }

  get x(): Range {
    return this.#chosen.x ?? this.#home().x;
  }

  get y(): Range {
    return this.#chosen.y ?? this.#home().y;
  }

  get moved(): boolean {
    return Boolean(this.#chosen.x ?? this.#chosen.y);
  }

  /** Frequency stops at zero. */
  show(x: Range, y: Range = this.y): void {
    const shift = Math.max(0, -x[0]);
    const limited = (range: Range, home: Range): Range => zoomRange(range, range[0], 1, home);
    this.#chosen = {
      x: limited([x[0] + shift, x[1] + shift], this.#home().x),
      y: limited(y, this.#home().y),
    };
  }

  zoomX(about: number, factor: number): void {
    this.show(zoomRange(this.x, about, factor, this.#home().x));
  }

  zoomY(about: number, factor: number): void {
    this.show(this.x, zoomRange(this.y, about, factor, this.#home().y));
  }

  reset(): void {
    this.#chosen = {};
  }
}
