import { InputError } from '../errors.js';

/** A file's content, as read from disk or already decoded. */
export type FileContent = Uint8Array | string;

const MEGABYTE = 1e6;

/** Call it with the size from the file system before reading, so that a huge file is refused at once. */
export function checkFileSize(bytes: number, limitBytes: number, name: string): void {
  if (bytes <= limitBytes) return;
  throw new InputError(
    name,
    `the file has ${Math.ceil(bytes / MEGABYTE)} MB, and the limit is ${limitBytes / MEGABYTE} MB`,
    'Check that it is the right file, or save it with fewer points',
  );
}

/**
 * Decodes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. Anything else is taken as Windows-1252: in our
 * formats only names and comments can hold more than ASCII.
 *
 * @param keepsNames Refuse a file that is plainly in some other code page, rather than garble its names.
 */
export function decodeText(
  content: FileContent,
  limitBytes: number,
  name: string,
  keepsNames = false,
): string {
  checkFileSize(content.length, limitBytes, name);
  const decoded =
    typeof content === 'string'
      ? content
      : (decodeUnicode(content) ?? decodeLegacy(content, name, keepsNames));
  let end = decoded.length;
  // DOS tools end a file with Ctrl-Z, and some instruments pad it with zeros.
  while (end > 0 && (decoded[end - 1] === '\0' || decoded[end - 1] === '\x1a')) end--;
  const text = decoded.slice(0, end).replace(/^\uFEFF+/, '');
  if (text.includes('\0'))
    throw new InputError(name, 'this is not a text file', 'Check that it is the right file');
  if (!/\S/.test(text)) throw new InputError(name, 'the file is empty', 'Save or copy it again');
  return text;
}

function decodeUnicode(bytes: Uint8Array): string | null {
  const [a, b, c, d] = bytes;
  if (a !== 0 && c === 0 && d === 0 && (b === 0 || b === 0xfe)) return decodeUtf32(bytes, true);
  if (a === 0 && b === 0 && (c === 0 || c === 0xfe)) return decodeUtf32(bytes, false);
  if ((a === 0xff && b === 0xfe) || (a !== 0 && b === 0)) return new TextDecoder('utf-16le').decode(bytes);
  if ((a === 0xfe && b === 0xff) || a === 0) return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return null;
  }
}

function decodeLegacy(bytes: Uint8Array, name: string, keepsNames: boolean): string {
  const text = new TextDecoder('windows-1252').decode(bytes).replace(/^ï»¿/, '');
  // Western words have no long runs of accents, and none of the pairs that UTF-8 turns into.
  if (keepsNames && /\P{ASCII}{3}|[ÂÃ][¡-¿]/u.test(text)) {
    throw new InputError(
      name,
      'its text is in a code page that the file does not name',
      'Save it again as UTF-8',
    );
  }
  return text;
}

/** TextDecoder has no UTF-32. */
function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const units = new Uint16Array(bytes.length >> 1);
  let count = 0;
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    const code = view.getUint32(at, littleEndian);
    const character = String.fromCodePoint(code <= 0x10ffff ? code : 0);
    for (let k = 0; k < character.length; k++) units[count++] = character.charCodeAt(k);
  }
  return new TextDecoder('utf-16le').decode(units.subarray(0, count));
}
