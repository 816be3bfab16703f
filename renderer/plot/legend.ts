import type { Pen, TraceStyle } from './series.js';

export interface LegendEntry {
  label: string;
  colour: string;
  pen: Pen;
  widthPx: number;
}

export const ENVELOPE_PEN: Pen = { widthPx: 9, opacity: 0.25 };

/** One entry for each quantity, by colour, then one for each source, by pen. */
export function legendEntries(traces: TraceStyle[]): LegendEntry[] {
  const entries = new Map<string, LegendEntry>();
  for (const { name, colour } of traces)
    entries.set(name, { label: name, colour, pen: { widthPx: 4 }, widthPx: 10 });
  for (const { source, pen } of traces)
    entries.set(source, { label: source, colour: 'var(--text)', pen, widthPx: 20 });
  return [...entries.values()];
}
