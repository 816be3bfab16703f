import { type Complex, complex } from '../../math/complex.js';

/** J0 for Re z ≥ 0 and a small Im z, to about 1e-8: Abramowitz and Stegun 9.1.12 near the origin, 9.2.5 beyond. */
export function besselJ0(x: number, y: number): Complex {
  const norm = x * x + y * y;
  if (norm < 144) {
    const stepRe = (y * y - x * x) / 4;
    const stepIm = (-x * y) / 2;
    let re = 1;
    let im = 0;
    for (let n = 8 + Math.ceil(1.5 * x); n > 0; n--) {
      const next = 1 + (re * stepRe - im * stepIm) / (n * n);
      im = (re * stepIm + im * stepRe) / (n * n);
      re = next;
    }
    return complex(re, im);
  }
  // The two Hankel waves, each a series in ±j/z.
  const size = Math.sqrt(norm);
  const growth = y === 0 ? 1 : Math.exp(y);
  const cos = Math.cos(x - Math.PI / 4);
  const sin = Math.sin(x - Math.PI / 4);
  let sumRe = 0;
  let sumIm = 0;
  for (let sign = 1; sign >= -1; sign -= 2) {
    const stepRe = (-sign * y) / norm;
    const stepIm = (-sign * x) / norm;
    let re = 1;
    let im = 0;
    for (let n = size > 40 ? 3 : 8; n > 0; n--) {
      const factor = ((2 * n - 1) * (2 * n - 1)) / (8 * n);
      const next = 1 + factor * (re * stepRe - im * stepIm);
      im = factor * (re * stepIm + im * stepRe);
      re = next;
    }
    const scale = sign > 0 ? 1 / growth : growth;
    sumRe += scale * (re * cos - sign * im * sin);
    sumIm += scale * (im * cos + sign * re * sin);
  }
  const rootRe = Math.sqrt((size + x) / 2);
  const rootIm = -y / (2 * rootRe);
  const scale = 1 / (size * Math.sqrt(2 * Math.PI));
  return complex(scale * (sumRe * rootRe - sumIm * rootIm), scale * (sumRe * rootIm + sumIm * rootRe));
}
