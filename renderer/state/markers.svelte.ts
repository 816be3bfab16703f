import type { Handle } from '../plot/series.js';
import { bench } from './bench.svelte.js';

export const MAX_MARKERS = 6;

/** Frequency markers, shared by all plots. They are held as multiples of the centre frequency, and so follow it. */
class Markers {
  #ratios = $state<number[]>([1]);
  active = $state(0);

  readonly frequenciesGhz = $derived(this.#ratios.map((ratio) => ratio * bench.design.spec.frequencyGhz));
  readonly activeGhz = $derived(this.frequenciesGhz[this.active]);

  readonly handles: Handle[] = $derived(
    this.frequenciesGhz.map((x, index) => ({
      x,
      label: `M${index + 1}`,
      name: `Marker ${index + 1}`,
      active: index === this.active,
      onmove: (ghz) => this.move(index, Number(ghz.toPrecision(4))),
      onselect: () => (this.active = index),
    })),
  );

  move(index: number, ghz: number): void {
    this.#ratios[index] = ghz / bench.design.spec.frequencyGhz;
  }

  moveActive(ghz: number): void {
    this.handles[this.active].onmove(ghz);
  }

  /** Adds one at the lowest harmonic that has none. */
  add(): void {
    let harmonic = 1;
    while (this.#ratios.includes(harmonic)) harmonic++;
    this.active = this.#ratios.push(harmonic) - 1;
  }

  remove(index: number): void {
    if (this.#ratios.length === 1) return;
    this.#ratios.splice(index, 1);
    this.active = Math.min(this.active, this.#ratios.length - 1);
  }
}

export const markers = new Markers();
