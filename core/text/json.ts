import { InputError } from '../errors.js';
import { oneLine } from './number.js';

/** JSON.parse, with the place and the cause of a failure. `what` is the kind of file: "a project". */
export function parseJson(text: string, name: string, what: string): object {
  if (!/^\s*\{/.test(text)) {
    throw new InputError(
      name,
      `this is not ${what}: it does not start with "{"`,
      'Check that it is the right file',
    );
  }
  try {
    return JSON.parse(text.trim()) as object;
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    const position = Number(/at position (\d+)/.exec(error.message)?.[1] ?? NaN);
    if (/end of JSON/.test(error.message) || position >= text.trim().length) {
      throw new InputError(name, 'the file is cut short', 'Copy it again, or use a backup');
    }
    const line = text.slice(0, position + text.search(/\S/)).split(/\r\n?|\n/).length;
    const cause = oneLine(error.message.replace(/( in JSON)? at position.*| is not valid JSON/s, ''));
    throw new InputError(
      Number.isNaN(position) ? name : `${name}, line ${line}`,
      `the JSON is damaged (${cause})`,
      'Mend it in a text editor, or use a backup. Numbers need a decimal point',
    );
  }
}

/**
 * Indented JSON in which a list of numbers stays on one line. It is plain ASCII, so that no editor's code page can harm
 * a name. Refuses what JSON would turn into null.
 */
export function formatJson(value: unknown, indent = ''): string {
  if (typeof value === 'number' && !Number.isFinite(value)) throw new RangeError(`${value} cannot be saved`);
  if (typeof value === 'string') return JSON.stringify(value).replace(/[^ -~]/g, escapeUnit);
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const inner = `${indent}  `;
  if (Array.isArray(value)) {
    const items = value.map((item) => formatJson(item, inner));
    if (value.every((item) => typeof item !== 'object')) return `[${items.join(', ')}]`;
    return `[\n${inner}${items.join(`,\n${inner}`)}\n${indent}]`;
  }
  const fields = Object.entries(value)
    .filter(([, item]) => item !== undefined)
    .map(([key, item]) => `${inner}${JSON.stringify(key)}: ${formatJson(item, inner)}`);
  return fields.length === 0 ? '{}' : `{\n${fields.join(',\n')}\n${indent}}`;
}

function escapeUnit(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
