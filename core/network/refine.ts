import { sIndex } from './network.js';

/** S-parameters of a three-port at the given frequencies. */
export type Response = (frequenciesGhz: Float64Array) => Float64Array;

export interface Samples {
  frequenciesGhz: Float64Array;
  s: Float64Array;
}

const STRIDE = sIndex(3, 1, 1, 1);
/** An interval is split while its parameters bend by more than this between neighbouring points. */
const ROUGHNESS = 0.004;
const ROUNDS = 8;
const PEAK_POINTS = 16;
const STOP_BAND_ENTRIES = [sIndex(3, 0, 2, 1), sIndex(3, 0, 3, 1), sIndex(3, 0, 3, 2)];

/** Adds frequencies, which must be ascending, in their places. */
function withPoints(samples: Samples, added: number[], response: Response): Samples {
  const { frequenciesGhz: old } = samples;
  const extra = response(Float64Array.from(added));
  const frequenciesGhz = new Float64Array(old.length + added.length);
  const s = new Float64Array(STRIDE * frequenciesGhz.length);
  let taken = 0;
  for (let k = 0; k <= added.length; k++) {
    let until = taken;
    while (until < old.length && !(old[until] > added[k])) until++;
    frequenciesGhz.set(old.subarray(taken, until), taken + k);
    s.set(samples.s.subarray(STRIDE * taken, STRIDE * until), STRIDE * (taken + k));
    taken = until;
    if (k === added.length) break;
    frequenciesGhz[taken + k] = added[k];
    s.set(extra.subarray(STRIDE * k, STRIDE * (k + 1)), STRIDE * (taken + k));
  }
  return { frequenciesGhz, s };
}

/** The middles of the intervals beside every point that lies off the straight line through its neighbours. */
function roughMiddles({ frequenciesGhz: f, s }: Samples): number[] {
  const middles: number[] = [];
  for (let k = 1; k < f.length - 1; k++) {
    const share = (f[k] - f[k - 1]) / (f[k + 1] - f[k - 1]);
    let bend = 0;
    for (let at = STRIDE * k; at < STRIDE * (k + 1); at++) {
      bend = Math.max(bend, Math.abs(s[at] - s[at - STRIDE] - share * (s[at + STRIDE] - s[at - STRIDE])));
    }
    if (bend < ROUGHNESS) continue;
    if (!(middles[middles.length - 1] > f[k - 1])) middles.push((f[k - 1] + f[k]) / 2);
    middles.push((f[k] + f[k + 1]) / 2);
  }
  return middles;
}

/** Close points around the highest sample of S21, S31 and S32 within a band. */
function aroundPeaks({ frequenciesGhz: f, s }: Samples, [from, to]: [number, number]): number[] {
  const intervals = new Set<number>();
  for (const entry of STOP_BAND_ENTRIES) {
    let [best, highest] = [-1, -1];
    for (let k = 1; k < f.length - 1; k++) {
      const level = s[STRIDE * k + entry] ** 2 + s[STRIDE * k + entry + 1] ** 2;
      if (f[k] >= from && f[k] <= to && level > highest) [best, highest] = [k, level];
    }
    if (best > 0) intervals.add(best - 1).add(best);
  }
  const inside = (k: number): number[] =>
    Array.from(
      { length: PEAK_POINTS / 2 - 1 },
      (_, i) => f[k] + ((f[k + 1] - f[k]) * 2 * (i + 1)) / PEAK_POINTS,
    );
  return [...intervals].sort((a, b) => a - b).flatMap(inside);
}

/**
 * Samples a response on a grid and then more closely wherever it turns sharply. A resonance narrower than the grid
 * still bends the complex parameters at the points beside it, which is how it is found.
 */
export function sampleWithPeaks(
  response: Response,
  gridGhz: Float64Array,
  stopBandGhz: [number, number],
): Samples {
  let samples: Samples = { frequenciesGhz: gridGhz, s: response(gridGhz) };
  for (let round = 0; round < ROUNDS; round++) {
    const middles = roughMiddles(samples);
    if (middles.length === 0) break;
    samples = withPoints(samples, middles, response);
  }
  const peaks = aroundPeaks(samples, stopBandGhz);
  return peaks.length > 0 ? withPoints(samples, peaks, response) : samples;
}
