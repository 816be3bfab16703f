/** A coordinate for a drawing: no exponent, no trailing zeros and no −0. What is not finite is a fault of ours. */
export function decimal(value: number, places = 6): string {
  if (!(Math.abs(value) < 1e15)) throw new RangeError(`Cannot draw the number ${value}`);
  const text = value
    .toFixed(places)
    .replace(/(\.\d*?)0+$/, '$1')
    .replace(/\.$/, '');
  return text === '-0' ? '0' : text;
}
