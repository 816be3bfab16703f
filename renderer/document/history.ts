const MAX_STEPS = 200;

/** Undo and redo over immutable values. */
export interface History<T> {
  past: T[];
  present: T;
  future: T[];
  /** The drag or run of typing that made the present value. */
  gesture?: string;
}

export function startHistory<T>(present: T): History<T> {
  return { past: [], present, future: [] };
}

/** Consecutive values of one gesture make one step. */
export function record<T>(history: History<T>, present: T, gesture?: string): History<T> {
  const continues = gesture !== undefined && gesture === history.gesture;
  const past = continues ? history.past : [...history.past, history.present].slice(-MAX_STEPS);
  return { past, present, future: [], gesture };
}

export function undo<T>(history: History<T>): History<T> {
  const { past, present, future } = history;
  if (past.length === 0) return history;
  return { past: past.slice(0, -1), present: past[past.length - 1], future: [present, ...future] };
}

export function redo<T>(history: History<T>): History<T> {
  const { past, present, future } = history;
  if (future.length === 0) return history;
  return { past: [...past, present], present: future[0], future: future.slice(1) };
}
