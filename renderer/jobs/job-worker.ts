import { expose } from 'comlink';
import { InputError } from '../../core/errors.js';
import type { Answer, Report } from './protocol.js';
import * as tasks from './tasks.js';

async function perform(name: keyof typeof tasks, input: unknown, report: Report): Promise<Answer> {
  const task = tasks[name] as (input: unknown, report: Report) => unknown;
  try {
    return { value: await task(input, (update) => void report(update)) };
  } catch (error) {
    if (error instanceof InputError) return { refusal: [error.field, error.reason, error.remedy] };
    throw error;
  }
}

export type Perform = typeof perform;

expose(perform);
