import { sizeOf } from '../../board/boxes.js';
import type { Point } from '../../geometry/geometry.js';
import { decimal } from '../decimal.js';
import type { Mark, Picture } from './picture.js';

const POINTS_PER_MM = 72 / 25.4;

/** A page of paths for each picture, at true size. The file is ASCII, has no fonts or date, and asks viewers not to scale it. */
export function writePdf(pages: Picture[]): string {
  const objects = [
    '<< /Type /Catalog /Pages 2 0 R /ViewerPreferences << /PrintScaling /None >> >>',
    `<< /Type /Pages /Count ${pages.length} /Kids [${pages.map((_, k) => `${3 + 2 * k} 0 R`).join(' ')}] >>`,
    ...pages.flatMap((page, k) => {
      const size = sizeOf(page.box).map((mm) => decimal(mm * POINTS_PER_MM, 4));
      const stream = contentOf(page);
      return [
        `<< /Type /Page /Parent 2 0 R /MediaBox [0 0 ${size.join(' ')}] /Resources << >> /Contents ${4 + 2 * k} 0 R >>`,
        `<< /Length ${stream.length} >>\nstream\n${stream}\nendstream`,
      ];
    }),
  ];
  let file = '%PDF-1.6\n';
  const offsets = objects.map((object, k) => {
    const offset = file.length;
    file += `${k + 1} 0 obj\n${object}\nendobj\n`;
    return `${String(offset).padStart(10, '0')} 00000 n \n`;
  });
  const size = objects.length + 1;
  return `${file}xref\n0 ${size}\n0000000000 65535 f \n${offsets.join('')}trailer\n<< /Size ${size} /Root 1 0 R >>\nstartxref\n${file.length}\n%%EOF\n`;
}

function contentOf({ box, marks }: Picture): string {
  const path = (points: Point[]): string =>
    points
      .map(([x, y], k) => `${decimal(x - box[0], 4)} ${decimal(y - box[1], 4)} ${k === 0 ? 'm' : 'l'}`)
      .join(' ');
  const paint = (mark: Mark): string[] => {
    const rgb = [1, 3, 5]
      .map((at) => decimal(parseInt(mark.colour.slice(at, at + 2), 16) / 255, 3))
      .join(' ');
    if ('lines' in mark)
      return mark.lines.map((line) => `${rgb} RG ${decimal(mark.widthMm)} w ${path(line)} S`);
    return mark.fill.length > 0 ? [`${rgb} rg`, ...mark.fill.map((ring) => `${path(ring)} h`), 'f*'] : [];
  };
  const scale = decimal(POINTS_PER_MM, 8);
  return [`${scale} 0 0 ${scale} 0 0 cm 1 J 1 j`, ...marks.flatMap(paint)].join('\n');
}
