import { sIndex, type Network } from '../../network/network.js';
import type { Report } from './report.js';
import type { Scan } from './scan.js';
import { unknownParameters } from './write.js';

/** Some programs write −200 dB instead of zero. */
const NOTHING = 1.0001e-10;

/**
 * Marks the parameters that a file fills with zeros for want of a measurement: S12 and S22 from a one-path analyser
 * such as the NanoVNA, and those that our own export lists.
 */
export function markUnmeasured(network: Network, { comments, options }: Scan, report: Report): Network {
  const { ports, frequenciesGhz, s } = network;
  const always = (value: number, [row, column]: number[]): boolean =>
    frequenciesGhz.every((_, point) => {
      const at = sIndex(ports, point, row, column);
      return Math.abs(s[at] - value) <= NOTHING && Math.abs(s[at + 1]) <= NOTHING;
    });
  const listed = comments.notMeasured.filter((entry) => entry.every((port) => port >= 1 && port <= ports));
  const unknown: number[][] = listed.slice(0, ports * ports).filter((entry) => always(0, entry));
  if (ports === 2) {
    const reverse = [
      [1, 2],
      [2, 2],
    ];
    // In decibels the filler "0 0" reads as one, and no passive port both reflects and passes everything.
    const filler = (options.format === 'db' ? [0, 1] : [0]).find((value) =>
      reverse.every((entry) => always(value, entry)),
    );
    if (filler !== undefined) unknown.push(...reverse, ...(always(filler, [2, 1]) ? [[2, 1]] : []));
  }
  if (unknown.length === 0) return network;

  const known = new Array<boolean>(ports * ports).fill(true);
  for (const [row, column] of unknown) {
    known[(row - 1) * ports + column - 1] = false;
    frequenciesGhz.forEach((_, point) =>
      s.fill(0, sIndex(ports, point, row, column), sIndex(ports, point, row, column) + 2),
    );
  }
  const marked = { ...network, known };
  report.warn(0, `${unknownParameters(marked).join(', ')}: zero throughout, so taken as not measured`);
  return marked;
}
