import { printResult, warn, type Rows } from './output.js';

/** Gathers a command's result in both its forms, as its steps run. */
export class Findings {
  private readonly fields: Record<string, unknown> = {};
  private readonly rows: Rows = [];
  private readonly warnings = new Set<string>();

  /** Fields of the JSON object, and the table that says the same. */
  add(fields: object, rows: Rows): void {
    Object.assign(this.fields, fields);
    this.rows.push(...rows, []);
  }

  /** Says each at once on standard error, and again in the JSON object. */
  warn(warnings: string[]): void {
    for (const text of warnings) {
      if (!this.warnings.has(text)) warn(text);
      this.warnings.add(text);
    }
  }

  print(json: boolean | undefined): void {
    printResult(json, { ...this.fields, warnings: [...this.warnings] }, this.rows);
  }
}
