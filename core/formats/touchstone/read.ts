import { toScattering } from '../../network/convert.js';
import type { Network } from '../../network/network.js';
import { decodeText, type FileContent } from '../../text/decode.js';
import { interpretKeywords, type Declared } from './keywords.js';
import { checkLastNumber, findPoints, type Points } from './points.js';
import { conversionOf, SYSTEM_OHM } from './references.js';
import { Report } from './report.js';
import { scan, type Scan } from './scan.js';
import { markUnmeasured } from './unmeasured.js';

export const MAX_TOUCHSTONE_BYTES = 100e6;

/** Far beyond any real network, and small enough that squares and products stay finite. */
const MAX_MAGNITUDE = 1e30;

export interface Touchstone {
  /** Single-ended S-parameters at 50 Ω, whatever the file holds. */
  network: Network;
  warnings: string[];
}

/**
 * Reads Touchstone 1, 1.1, 2.0 and 2.1 in linear time. What is ambiguous, cut short or unsupported throws an
 * InputError with the line and the cause.
 *
 * @param name Its extension gives a version 1 file's number of ports.
 */
export function readTouchstone(content: FileContent, name: string): Touchstone {
  const report = new Report(name);
  const text = decodeText(content, MAX_TOUCHSTONE_BYTES, name);
  const parts = scan(text, report);
  const declared = interpretKeywords(parts.keywords, report);
  const points = findPoints(parts.table, declared, report);
  if (!parts.keywords.has('end')) checkLastNumber(text, parts.table, report);
  const conversion = conversionOf(parts, declared, points, report);
  const order = entryOrder(points.ports, declared, report);

  const size = 2 * points.ports ** 2;
  const frequenciesGhz = new Float64Array(points.starts.length);
  const s = new Float64Array(points.starts.length * size);
  let kept = 0;
  points.starts.forEach((start, point) => {
    const ghz = parts.table.values[start] / parts.options.unitsPerGhz + 0;
    if (kept > 0 && ghz === frequenciesGhz[kept - 1]) {
      return report.warn(points.lines[point], 'a frequency is repeated, and only its first values are kept');
    }
    const matrix = s.subarray(kept * size, (kept + 1) * size);
    fillMatrix(matrix, parts, start + 1, order);
    if (conversion) toScattering(matrix, conversion.rulesAt(point), SYSTEM_OHM, conversion.shares);
    checkFinite(matrix, ghz, points, point, report);
    frequenciesGhz[kept++] = ghz;
  });

  const network: Network = {
    model: 'measured',
    ports: points.ports,
    z0Ohm: SYSTEM_OHM,
    frequenciesGhz: frequenciesGhz.slice(0, kept),
    s: kept * size === s.length ? s : s.slice(0, kept * size),
  };
  return {
    network: conversion ? network : markUnmeasured(network, parts, report),
    warnings: report.warnings,
  };
}

/** For each pair of numbers in a point, the places in the matrix that it fills. */
function entryOrder(ports: number, { version, matrix, twoPortOrder }: Declared, report: Report): number[][] {
  if (ports === 2 && matrix === 'full' && twoPortOrder !== '12_21') {
    if (version === 2 && !twoPortOrder)
      report.warn(0, '[Two-Port Data Order] is missing, so S21 is taken to come before S12');
    return [[0], [4], [2], [6]];
  }
  const order: number[][] = [];
  for (let row = 0; row < ports; row++) {
    for (
      let column = matrix === 'upper' ? row : 0;
      column < (matrix === 'lower' ? row + 1 : ports);
      column++
    ) {
      const place = 2 * (row * ports + column);
      order.push(matrix === 'full' ? [place] : [place, 2 * (column * ports + row)]);
    }
  }
  return order;
}

function fillMatrix(matrix: Float64Array, { table, options }: Scan, start: number, order: number[][]): void {
  for (let entry = 0; entry < order.length; entry++) {
    let re = table.values[start + 2 * entry];
    let im = table.values[start + 2 * entry + 1];
    if (options.format !== 'ri') {
      const magnitude = options.format === 'db' ? Math.exp((re * Math.LN10) / 20) : re;
      const angle = (im * Math.PI) / 180;
      re = magnitude * Math.cos(angle);
      im = magnitude * Math.sin(angle);
    }
    for (const place of order[entry]) {
      matrix[place] = re;
      matrix[place + 1] = im;
    }
  }
}

function checkFinite(
  matrix: Float64Array,
  ghz: number,
  { lines }: Points,
  point: number,
  report: Report,
): void {
  let largest = ghz;
  for (let at = 0; at < matrix.length; at++) largest = Math.max(largest, Math.abs(matrix[at]));
  if (!(largest < MAX_MAGNITUDE)) {
    report.refuse(lines[point], 'these values give no finite S-parameters', 'Check them and the option line');
  }
}
