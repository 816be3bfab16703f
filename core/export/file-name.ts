import anyAscii from 'any-ascii';

/** Short enough to fit 255 bytes in any script, with a suffix. */
const MAX_LETTERS = 48;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³])(?=\.|$)/i;

/** A design's name as a file name without an extension, safe on every system and in a shell. Letters of any script stay. */
export function safeFileName(name: string): string {
  const words = name
    .normalize('NFC')
    .replace(/(?<!\d)\.|\.(?!\d)/g, ' ')
    .replace(/[^\p{L}\p{M}\p{N}._]+/gu, '-');
  const stem = [...words.replace(/^-/, '')].slice(0, MAX_LETTERS).join('').replace(/[-.]$/, '');
  return stem.replace(WINDOWS_DEVICE, '$1_') || 'balun';
}

/** The same in Latin letters, for files that a board house's software opens. */
export function asciiFileName(name: string): string {
  return safeFileName(anyAscii(safeFileName(name)));
}
