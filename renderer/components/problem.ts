import { InputError } from '../../core/errors.js';

/** An error as shown beside its field, where the field's path would only be in the way. */
export function problemText(error: unknown): string {
  if (!(error instanceof InputError)) return error instanceof Error ? error.message : String(error);
  return `${error.reason[0].toUpperCase()}${error.reason.slice(1)}. ${error.remedy}.`;
}

export type Outcome<Value> = { value: Value; problem?: undefined } | { value?: undefined; problem: string };

export function outcomeOf<Value>(work: () => Value): Outcome<Value> {
  try {
    return { value: work() };
  } catch (error) {
    return { problem: problemText(error) };
  }
}
