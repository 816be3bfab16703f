import type { Hole } from '../../board/types.js';
import { decimal } from '../decimal.js';

export function drillFunction(plated: boolean): string {
  return plated ? 'Plated,1,2,PTH' : 'NonPlated,1,2,NPTH';
}

/** Holes that are all plated, or all not, in millimetres. Every number has its point, so no reader has to guess a format. */
export function writeExcellon(holes: Hole[], plated: boolean): string {
  const mm = (value: number): string => Number(decimal(value, 3)).toFixed(3);
  const tools = [...new Set(holes.map(({ diameterMm }) => diameterMm))].sort((a, b) => a - b);
  return [
    'M48',
    `; #@! TF.FileFunction,${drillFunction(plated)}`,
    '; #@! TF.SameCoordinates,Original',
    'FMAT,2',
    'METRIC,TZ',
    ...tools.map((diameterMm, k) => `T${k + 1}C${mm(diameterMm)}`),
    '%',
    'G90',
    'G05',
    ...tools.flatMap((diameterMm, k) => [
      `T${k + 1}`,
      ...holes.filter((hole) => hole.diameterMm === diameterMm).map(({ at: [x, y] }) => `X${mm(x)}Y${mm(y)}`),
    ]),
    'M30',
    '',
  ].join('\n');
}
