import { designBalun, type Design } from '../../core/design/design.js';
import { exportFiles } from '../../core/export/export.js';
import type { ExportKind, ExportOptions } from '../../core/export/kinds.js';
import type { Geometry, Polygon } from '../../core/geometry/geometry.js';
import { areaMm2, boundsOf, difference, intersection, rectangle } from '../../core/geometry/polygons.js';
import { defaultSpec, withPreset } from '../../core/spec/presets.js';
import type { Spec } from '../../core/spec/spec.js';

export const HOSTILE_NAME = '="a", \'b\' 100% *\\ <script>alert(1)</script>\n${X} ../발룬';

export function paperDesign(changes: Partial<Spec> = {}) {
  return designBalun({ ...withPreset(defaultSpec(), 'paper'), ...changes });
}

export function bytesOf(design: Design, kind: ExportKind, options?: ExportOptions) {
  return exportFiles(design, [kind], options)[0].bytes;
}

export function textOf(design: Design, kind: ExportKind, options?: ExportOptions) {
  return new TextDecoder().decode(bytesOf(design, kind, options));
}

export function mismatchMm2(a: Polygon[], b: Polygon[]) {
  return areaMm2(difference(a, b)) + areaMm2(difference(b, a));
}

/** How much copper read from an export differs from the geometry file's, between the port planes. */
export function geometryMismatchMm2(design: Design, read: Polygon[]) {
  const { copper }: Geometry = JSON.parse(textOf(design, 'geometry'));
  return mismatchMm2(intersection(read, [rectangle(boundsOf(copper))]), copper);
}
