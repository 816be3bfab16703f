export type ViewId =
  'design' | 'ring' | 'layout' | 'plots' | 'compare' | 'cell' | 'optimise' | 'verify' | 'measure';

/** A quarter-wave slot, and one step of the plan within it when a single part was picked. */
export interface Selection {
  slot: number | null;
  step?: number;
}

export const view = $state<{
  current: ViewId;
  selection: Selection | null;
  dialog: 'export' | 'shortcuts' | null;
}>({
  current: 'design',
  selection: null,
  dialog: null,
});

export function isSelected(part: { slot: number | null; step: number }): boolean {
  const { selection } = view;
  if (!selection) return false;
  return selection.step === undefined ? selection.slot === part.slot : selection.step === part.step;
}
