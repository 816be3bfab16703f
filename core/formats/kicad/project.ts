import { HOLE_WEB_MM, LAND_SETBACK_MM } from '../../board/launch.js';
import type { Process } from '../../spec/spec.js';

/** KiCad keeps a board's design rules in its project file, and fills in whatever that leaves out. */
export function writeKicadProject(process: Process): string {
  const rules = {
    min_clearance: process.minGapMm,
    min_track_width: process.minTraceMm,
    min_through_hole_diameter: process.minDrillMm,
    min_via_diameter: process.minDrillMm + 2 * process.annularRingMm,
    min_via_annular_width: process.annularRingMm,
    min_hole_to_hole: HOLE_WEB_MM,
    min_hole_clearance: Math.min(process.minGapMm, 0.25),
    // One limit must serve the connector lands too.
    min_copper_edge_clearance: Math.min(process.edgeClearanceMm, LAND_SETBACK_MM / 2),
  };
  const project = {
    meta: { version: 1 },
    board: { design_settings: { meta: { version: 2 }, rules } },
    net_settings: { meta: { version: 2 }, classes: [{ name: 'Default', clearance: process.minGapMm }] },
  };
  return `${JSON.stringify(project, null, 2)}\n`;
}
