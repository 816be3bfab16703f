import type { Pen, TraceStyle } from './series.js';

export interface LegendEntry {
  label: string;
  colour: string;
  pen: Pen;
  widthPx: number;
}

export const ENVELOPE_PEN: Pen = { widthPx: 9, opacity: 0.25 };

/** The quantities, by colour, and the sources, by pen. */
export function legendGroups(traces: TraceStyle[]): LegendEntry[][] {
  const names = traces.map(({ name, colour }) => ({ label: name, colour, pen: { widthPx: 4 }, widthPx: 9 }));
  const sources = traces.map(({ source, pen }) => ({
    label: source,
    colour: 'var(--text)',
    pen,
    widthPx: 16,
  }));
  return [names, sources].map((entries) => [
    ...new Map(entries.map((entry) => [entry.label, entry])).values(),
  ]);
}
