import { expect, test } from 'vitest';
import { leastSquares } from '../../core/math/least-squares.js';

const rosenbrock = ([x, y]) => [10 * (y - x * x), 1 - x];

test("it finds the bottom of Rosenbrock's valley", () => {
  const { x } = leastSquares({ residuals: rosenbrock, start: [-1.2, 1] });
  x.forEach((value) => expect(value).toBeCloseTo(1, 6));
});

test('it stops at a bound, and still optimises the other variable', () => {
  const { x } = leastSquares({ residuals: rosenbrock, start: [-1.2, 1], upper: [0.5, 9] });
  expect(x[0]).toBe(0.5);
  expect(x[1]).toBeCloseTo(0.25, 4);
});
