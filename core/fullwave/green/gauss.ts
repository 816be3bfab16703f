/** A quadrature rule on [0, 1] whose weights sum to one. */
export interface Rule {
  nodes: Float64Array;
  weights: Float64Array;
}

function gaussRule(order: number): Rule {
  const rule = { nodes: new Float64Array(order), weights: new Float64Array(order) };
  for (let k = 0; k < order; k++) {
    let x = -Math.cos((Math.PI * (k + 0.75)) / (order + 0.5));
    let slope = 1;
    for (let step = 0; step < 8; step++) {
      let [value, before] = [1, 0];
      for (let n = 1; n <= order; n++)
        [value, before] = [((2 * n - 1) * x * value - (n - 1) * before) / n, value];
      slope = (order * (x * value - before)) / (x * x - 1);
      x -= value / slope;
    }
    rule.nodes[k] = (x + 1) / 2;
    rule.weights[k] = 1 / ((1 - x * x) * slope * slope);
  }
  return rule;
}

/** Gauss–Legendre rules by number of points. */
export const GAUSS: Rule[] = Array.from({ length: 9 }, (_, order) => gaussRule(order));

/** Six points drawn towards the ends, for an integrand with a logarithmic singularity there. */
export const END_WEIGHTED: Rule = {
  nodes: GAUSS[6].nodes.map((x) => x * x * (3 - 2 * x)),
  weights: GAUSS[6].nodes.map((x, k) => 6 * x * (1 - x) * GAUSS[6].weights[k]),
};
