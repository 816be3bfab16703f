import { InputError } from '../../errors.js';

/** Collects what there is to say about one file. Line 0 stands for the file as a whole. */
export class Report {
  readonly warnings: string[] = [];
  private readonly said = new Set<string>();

  constructor(readonly name: string) {}

  refuse(line: number, reason: string, remedy: string): never {
    throw new InputError(this.place(line), reason, remedy);
  }

  /** Says each thing once, at its first line. */
  warn(line: number, text: string): void {
    if (!this.said.has(text)) this.warnings.push(`${this.place(line)}: ${text}.`);
    this.said.add(text);
  }

  private place(line: number): string {
    return line > 0 ? `${this.name}, line ${line}` : this.name;
  }
}
