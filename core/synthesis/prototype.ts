/** Element values of the third-order low-pass prototype (g1, g2, g1), whose ripple band ends at ω = 1. */
export interface Prototype {
  g1: number;
  g2: number;
}

/** Chebyshev, after Matthaei, Young and Jones, "Microwave Filters", section 4.05. Any ripple above zero. */
export function chebyshevPrototype(rippleDb: number): Prototype {
  const beta = -Math.log(Math.tanh((rippleDb * Math.LN10) / 40));
  const gamma = Math.sinh(beta / 6);
  return { g1: 1 / gamma, g2: (2 * gamma) / (gamma * gamma + 0.75) };
}
