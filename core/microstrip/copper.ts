export const COPPER_OHM_MM = 1.724e-5;

/** How much a rough surface raises the skin resistance: Hammerstad and Bekkadal, 1975. It never passes 2. */
export function roughnessFactor(roughnessUm: number, skinMm: number): number {
  return 1 + (2 / Math.PI) * Math.atan(1.4 * ((roughnessUm * 1e-3) / skinMm) ** 2);
}
