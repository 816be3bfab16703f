export const LAYER_LABELS = {
  board: 'Board and connectors',
  top: 'Top copper',
  bottom: 'Bottom copper',
  mask: 'Top solder mask',
  legend: 'Legend',
  holes: 'Holes',
  ringBox: 'Ring area',
  dimensions: 'Dimensions',
  violations: 'Rule violations',
};

export type Layer = keyof typeof LAYER_LABELS;
export type Layers = Partial<Record<Layer, boolean>>;

/** Where the conventional balun goes. */
export type Arrangement = 'alone' | 'beside' | 'over';

/** The signal copper between the port planes, and the rectangle whose area is quoted. */
export const BARE: Layers = { top: true, ringBox: true, violations: true };

/** The layout view's settings, which outlive a visit to another tab. */
export const layoutSettings = $state<{ layers: Layers; arrangement: Arrangement }>({
  layers: {
    board: true,
    top: true,
    legend: true,
    holes: true,
    ringBox: true,
    dimensions: true,
    violations: true,
  },
  arrangement: 'alone',
});
