import type { Design } from '../../core/design/design.js';
import { exportFiles, type ExportFile } from '../../core/export/export.js';
import type { ExportKind, ExportOptions } from '../../core/export/kinds.js';

export function exportDesign(input: {
  design: Design;
  kinds: ExportKind[];
  options: ExportOptions;
}): ExportFile[] {
  return exportFiles(input.design, input.kinds, input.options);
}
