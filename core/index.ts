/* The library. Whatever is exported here stays, with its meaning, in every later release. */

export { InputError } from './errors.js';
export { analyseLine, type Line, synthesiseLine } from './microstrip/line.js';
export { analyseCoupled, type CoupledLines, synthesiseCoupled } from './microstrip/coupled.js';
export { type Cell, type CellSpec, synthesiseCell } from './synthesis/cell.js';
export { defaultSpec, withPreset } from './spec/presets.js';
export { type Design, designBalun } from './design/design.js';
export { assessDesign, sweepDesign, sweepIdeal } from './design/sweep.js';
