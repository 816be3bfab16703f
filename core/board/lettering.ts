import anyAscii from 'any-ascii';
import type { Point } from '../geometry/geometry.js';
import { oneLine } from '../text/number.js';
import { BASELINE, CAP_HEIGHT, GLYPHS } from './font.js';

/** The finest lettering that board houses print. */
export const LEGEND_STROKE_MM = 0.15;
const MIN_HEIGHT_MM = 0.8;

/** In the font's units. */
const LETTER_GAP = 2;
const SPACE = 3;
/** A dot is a short stroke, because some readers drop one without length. */
const DOT = 0.2;

export interface Placing {
  /** The middle of the text. */
  at: Point;
  /** Of a capital. */
  heightMm: number;
  /** Text that is longer shrinks, and then loses its end. */
  maxLengthMm: number;
  /** Reads from bottom to top. */
  upright?: boolean;
}

/** Any text on one line in printable ASCII, other scripts transliterated. */
export function toAscii(text: string): string {
  return oneLine(anyAscii(oneLine(text)))
    .replace(/ +/g, ' ')
    .trim();
}

/** The centre lines that spell a text. */
export function letter(text: string, { at, heightMm, maxLengthMm, upright }: Placing): Point[][] {
  let shown = text.split('°').map(toAscii).join('°');
  let line = typeset(shown);
  while (shown && (line.length * MIN_HEIGHT_MM) / CAP_HEIGHT > maxLengthMm) {
    shown = shown.slice(0, -1);
    line = typeset(`${shown}...`);
  }
  const unitMm = Math.min(heightMm / CAP_HEIGHT, maxLengthMm / Math.max(line.length, 1));
  return line.strokes.map((stroke) =>
    stroke.map(([x, y]): Point => {
      const along = (x - line.length / 2) * unitMm;
      const up = (y - BASELINE - CAP_HEIGHT / 2) * unitMm;
      return upright ? [at[0] - up, at[1] + along] : [at[0] + along, at[1] + up];
    }),
  );
}

function typeset(text: string): { strokes: Point[][]; length: number } {
  const strokes: Point[][] = [];
  let pen = 0;
  for (const character of text) {
    const glyph = GLYPHS[character]?.split(' ').map((stroke) => strokeOf(stroke, pen));
    strokes.push(...(glyph ?? []));
    pen = glyph ? Math.max(...glyph.flat().map(([x]) => x)) + LETTER_GAP : pen + SPACE;
  }
  return { strokes, length: Math.max(pen - LETTER_GAP, 0) };
}

function strokeOf(digits: string, pen: number): Point[] {
  const points = digits.match(/../g)!.map((xy): Point => [pen + Number(xy[0]), Number(xy[1])]);
  const [x, y] = points[0];
  return digits === digits.slice(0, 2).repeat(2) ? [points[0], [x, y + DOT]] : points;
}
