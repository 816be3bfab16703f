import { sizeOf } from '../../board/boxes.js';
import type { Point } from '../../geometry/geometry.js';
import { decimal } from '../decimal.js';
import type { Mark, Picture } from './picture.js';

/** One user unit is one millimetre, and the picture prints at that size. */
export function writeSvg({ box, marks }: Picture): string {
  const [width, height] = sizeOf(box).map((mm) => decimal(mm, 4));
  const path = (paths: Point[][], end: string): string =>
    paths
      .map(
        (points) =>
          `M${points.map(([x, y]) => `${decimal(x - box[0], 4)} ${decimal(box[3] - y, 4)}`).join('L')}${end}`,
      )
      .join('');
  const element = (mark: Mark): string =>
    'fill' in mark
      ? `<path fill="${mark.colour}" d="${path(mark.fill, 'Z')}"/>`
      : `<path fill="none" stroke="${mark.colour}" stroke-width="${decimal(mark.widthMm)}" d="${path(mark.lines, '')}"/>`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}mm" height="${height}mm" viewBox="0 0 ${width} ${height}" ` +
      'fill-rule="evenodd" stroke-linecap="round" stroke-linejoin="round">',
    ...marks.map(element),
    '</svg>',
    '',
  ].join('\n');
}
