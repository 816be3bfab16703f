/** At most `digits` significant digits, without trailing zeros. */
export function formatNumber(value: number, digits = 6): string {
  return String(Number(value.toPrecision(digits)));
}

/** Somebody's text, made safe and short enough to stand in a message. */
export function quote(text: string): string {
  return `"${oneLine(text.length > 40 ? `${text.slice(0, 40)}…` : text)}"`;
}

/** Replaces line breaks, terminal escapes and other control characters. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ');
}
