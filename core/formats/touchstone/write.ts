import { isKnown, sIndex, type Network } from '../../network/network.js';
import { formatNumber, oneLine } from '../../text/number.js';

/** Starts the comment that lists parameters written as zeros for want of a measurement. */
export const NOT_MEASURED = 'Not measured, written as zero:';

/** Touchstone 1 in GHz and RI, at the network's own reference impedance. Plain ASCII. */
export function writeTouchstone(network: Network, comments: string[] = []): string {
  const { ports, frequenciesGhz, s } = network;
  if (!s.every(Number.isFinite) || !frequenciesGhz.every(Number.isFinite)) {
    throw new RangeError('S-parameters that are not finite cannot be written');
  }
  const unknown = unknownParameters(network);
  const head = [
    `Balunsmith, model: ${network.model}`,
    ...comments,
    ...(unknown.length > 0 ? [`${NOT_MEASURED} ${unknown.join(' ')}`] : []),
  ];
  const lines = [...head.map(comment), `# GHz S RI R ${formatNumber(network.z0Ohm, 12)}`];
  const layout = lineLayout(ports);
  let previous = '';
  frequenciesGhz.forEach((ghz, point) => {
    const frequency = formatNumber(ghz, 13);
    // Refining a peak can leave two points closer than the digits written, and readers refuse a repeat.
    if (frequency === previous) return;
    previous = frequency;
    const start = sIndex(ports, point, 1, 1);
    layout.forEach((offsets, row) => {
      const values = offsets.map((offset) => formatNumber(s[start + offset], 10));
      lines.push(`${row === 0 ? frequency : ' '} ${values.join(' ')}`);
    });
  });
  return `${lines.join('\n')}\n`;
}

/** "S12", "S22" … */
export function unknownParameters(network: Network): string[] {
  const names: string[] = [];
  for (let row = 1; row <= network.ports; row++) {
    for (let column = 1; column <= network.ports; column++) {
      if (!isKnown(network, row, column)) names.push(`S${row}${network.ports > 9 ? ',' : ''}${column}`);
    }
  }
  return names;
}

/** Other readers act on comments that start with certain words, so a user's text never starts one. */
function comment(text: string): string {
  const ascii = oneLine(text.normalize('NFKD').replace(/\p{M}/gu, '')).replace(/[^ -~]/gu, '?');
  return `! ${/^[\s!]*(gamma|port)/i.test(ascii) ? `"${ascii}"` : ascii}`;
}

/** Offsets within a point, line by line: a two-port goes by columns, the rest by rows of at most four pairs. */
function lineLayout(ports: number): number[][] {
  if (ports === 2) return [[0, 1, 4, 5, 2, 3, 6, 7]];
  const lines: number[][] = [];
  for (let row = 0; row < ports; row++) {
    for (let column = 0; column < ports; column += 4) {
      const start = 2 * (row * ports + column);
      lines.push(Array.from({ length: 2 * Math.min(4, ports - column) }, (_, k) => start + k));
    }
  }
  return lines;
}
