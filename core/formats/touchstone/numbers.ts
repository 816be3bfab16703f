import { quote } from '../../text/number.js';
import type { Report } from './report.js';

/** Over 500,000 points of a three-port. */
export const MAX_NUMBERS = 10_000_000;

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/;
const DECIMAL_COMMA = /^[^,.]*,\d[^,.]*$/;
/** Every one of them is exact in a double. */
const POWERS_OF_TEN = Array.from({ length: 23 }, (_, k) => Number(`1e${k}`));
const [TAB, SPACE, PLUS, MINUS, POINT, DIGIT_0, DIGIT_9, LETTER_E] = [...'\t +-.09e'].map((c) =>
  c.charCodeAt(0),
);
const LOWER_CASE_BIT = 0x20;

/** One number in any spelling that occurs: a decimal comma, Fortran's D, a typographic minus. NaN if it is none. */
export function parseNumber(word: string): number {
  const plain = word.toLowerCase().replace(',', '.').replace('d', 'e').replace(/−/g, '-');
  return NUMBER.test(plain) ? Number(plain) : NaN;
}

/** The numbers of a file's data lines, in one array. */
export class NumberTable {
  values = new Float64Array(1024);
  count = 0;
  /** For each data line, its number in the file and where its values start. */
  readonly lines: number[] = [];
  readonly starts: number[] = [];
  private pointLine = 0;
  private commaLine = 0;

  constructor(private readonly report: Report) {}

  /** How many values the data line at `index` holds. */
  lengthOf(index: number): number {
    return (this.starts[index + 1] ?? this.count) - this.starts[index];
  }

  addLine(text: string, line: number): void {
    const start = this.count;
    if (!this.addPlain(text, line)) {
      this.count = start;
      this.addUnusual(text, line);
    }
    if (this.count === start) return;
    this.lines.push(line);
    this.starts.push(start);
    if (!this.pointLine && text.includes('.')) this.pointLine = line;
    if (this.pointLine && this.commaLine) {
      const reason = `a comma between digits, where line ${this.pointLine} has a decimal point, is ambiguous`;
      this.report.refuse(this.commaLine, reason, 'Use one decimal mark, and no thousands separators');
    }
  }

  private push(value: number, line: number): void {
    if (this.count === MAX_NUMBERS) {
      this.report.refuse(line, `the file has over ${MAX_NUMBERS} numbers`, 'Save it with fewer points');
    }
    if (this.count === this.values.length) {
      const larger = new Float64Array(2 * this.count);
      larger.set(this.values);
      this.values = larger;
    }
    this.values[this.count++] = value;
  }

  /**
   * The usual spelling, read without making strings. Up to 15 digits and 10²² are both exact, so one division rounds
   * correctly (Clinger, "How to read floating point numbers accurately", 1990). False if the line holds anything else.
   */
  private addPlain(text: string, line: number): boolean {
    for (let at = 0; at < text.length; at++) {
      let code = text.charCodeAt(at);
      if (code === SPACE || code === TAB) continue;
      const start = at;
      const sign = code === MINUS ? -1 : 1;
      if (code === MINUS || code === PLUS) at++;
      let mantissa = 0;
      let digits = 0;
      let beforePoint = -1;
      for (; at < text.length; at++) {
        code = text.charCodeAt(at);
        if (code === POINT && beforePoint < 0) beforePoint = digits;
        else if (code < DIGIT_0 || code > DIGIT_9) break;
        else {
          mantissa = 10 * mantissa + (code - DIGIT_0);
          digits++;
        }
      }
      let exponent = beforePoint < 0 ? 0 : beforePoint - digits;
      if (at < text.length && (code | LOWER_CASE_BIT) === LETTER_E) {
        const exponentSign = text.charCodeAt(++at);
        if (exponentSign === MINUS || exponentSign === PLUS) at++;
        const first = at;
        let size = 0;
        for (; at < text.length && (code = text.charCodeAt(at)) >= DIGIT_0 && code <= DIGIT_9; at++) {
          size = 10 * size + (code - DIGIT_0);
        }
        if (at === first) return false;
        exponent += exponentSign === MINUS ? -size : size;
      }
      if (digits === 0 || (at < text.length && code !== SPACE && code !== TAB)) return false;
      const exact = mantissa <= Number.MAX_SAFE_INTEGER && exponent <= 0 && exponent >= -22;
      this.push(exact ? (sign * mantissa) / POWERS_OF_TEN[-exponent] : Number(text.slice(start, at)), line);
    }
    return true;
  }

  private addUnusual(text: string, line: number): void {
    for (const [token] of text.matchAll(/[^\s;]+/g)) {
      const decimalComma = DECIMAL_COMMA.test(token);
      if (decimalComma) this.commaLine ||= line;
      for (const word of decimalComma ? [token] : token.split(',').filter(Boolean)) {
        // Zero, in decibels.
        const value = /^-inf(inity)?$/i.test(word) ? -Infinity : parseNumber(word);
        if (Number.isNaN(value)) {
          this.report.refuse(
            line,
            `${quote(word)} is not a number`,
            'Correct it, or start a comment with "!"',
          );
        }
        this.push(value, line);
      }
    }
  }
}
