import type { Network } from './network.js';

/** Frequencies this close, relatively, are one and the same: files round them differently. */
const SAME = 1e-9;

export function covers({ frequenciesGhz }: Network, ghz: number): boolean {
  return (
    ghz >= frequenciesGhz[0] * (1 - SAME) && ghz <= frequenciesGhz[frequenciesGhz.length - 1] * (1 + SAME)
  );
}

/** Of the points that lie in every network's band, those of the network that has most of them. */
export function commonFrequencies(networks: Network[]): Float64Array {
  return networks
    .map(({ frequenciesGhz }) =>
      frequenciesGhz.filter((ghz) => networks.every((other) => covers(other, ghz))),
    )
    .reduce((best, grid) => (grid.length > best.length ? grid : best));
}

export function sameFrequencies(a: Float64Array, b: Float64Array): boolean {
  return a.length === b.length && a.every((ghz, k) => Math.abs(ghz - b[k]) <= SAME * ghz);
}

/**
 * The network at other ascending frequencies within its band, by a cubic through the four nearest points. A straight
 * line would cut the corner of a turning phase, and so invent loss.
 */
export function resample(network: Network, frequenciesGhz: Float64Array): Network {
  const from = network.frequenciesGhz;
  if (sameFrequencies(from, frequenciesGhz)) return { ...network, frequenciesGhz };
  const size = 2 * network.ports ** 2;
  const s = new Float64Array(frequenciesGhz.length * size);
  let left = 0;
  frequenciesGhz.forEach((ghz, point) => {
    if (!covers(network, ghz)) throw new RangeError(`${ghz} GHz lies outside the network's band`);
    while (left + 2 < from.length && from[left + 1] <= ghz) left++;
    const nodes = nodesAround(from, left);
    for (const node of nodes) {
      let weight = 1;
      for (const other of nodes)
        if (other !== node) weight *= (ghz - from[other]) / (from[node] - from[other]);
      for (let k = 0; k < size; k++) s[point * size + k] += weight * network.s[node * size + k];
    }
  });
  return { ...network, frequenciesGhz, s };
}

/** A neighbour much closer than the interval itself would magnify noise, and is left out. */
function nodesAround(grid: Float64Array, left: number): number[] {
  if (grid.length === 1) return [0];
  const least = (grid[left + 1] - grid[left]) / 4;
  const nodes = [left, left + 1];
  if (grid[left] - grid[left - 1] >= least) nodes.push(left - 1);
  if (grid[left + 2] - grid[left + 1] >= least) nodes.push(left + 2);
  return nodes;
}
