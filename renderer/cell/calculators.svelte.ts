import { doc } from '../document/document.svelte.js';

/** Each calculator keeps what was typed last, and works the other way round from there. */
class Calculators {
  #frequencyGhz = $state<number | null>(null);

  line = $state.raw<{ z0Ohm: number } | { widthMm: number }>({ z0Ohm: 50 });
  length = $state.raw<{ thetaDeg: number } | { lengthMm: number }>({ thetaDeg: 90 });
  pair = $state.raw<{ z0eOhm: number; z0oOhm: number } | { widthMm: number; gapMm: number }>({
    z0eOhm: 150,
    z0oOhm: 100,
  });

  /** The specification's, until another is typed. */
  get frequencyGhz(): number {
    return this.#frequencyGhz ?? doc.spec.frequencyGhz;
  }

  set frequencyGhz(ghz: number) {
    this.#frequencyGhz = ghz;
  }
}

export const calculators = new Calculators();
