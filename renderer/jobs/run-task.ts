import { proxy, wrap } from 'comlink';
import { InputError } from '../../core/errors.js';
import type { Perform } from './job-worker.js';
import type { Progress, Report } from './protocol.js';
import type * as tasks from './tasks.js';

type Tasks = typeof tasks;

export type TaskName = keyof Tasks;
export type TaskInput<Name extends TaskName> = Parameters<Tasks[Name]>[0];
export type TaskOutput<Name extends TaskName> = Awaited<ReturnType<Tasks[Name]>>;
export type TaskUpdate<Name extends TaskName> = Progress &
  (Parameters<Tasks[Name]> extends [unknown, (update: infer Update) => void] ? Update : unknown);

/**
 * Runs a task in a worker of its own. Aborting ends that worker and those it started, so a cancellation is immediate
 * whatever the task is doing, and the solver's memory is returned.
 */
export async function runTask<Name extends TaskName>(
  name: Name,
  input: TaskInput<Name>,
  signal: AbortSignal,
  onUpdate: (update: TaskUpdate<Name>) => void,
): Promise<TaskOutput<Name>> {
  const worker = new Worker(new URL('./job-worker.ts', import.meta.url), { type: 'module' });
  let finished = false;
  const report: Report = (update) => {
    if (!finished && !signal.aborted) onUpdate(update as TaskUpdate<Name>);
  };
  try {
    const answer = await Promise.race([
      wrap<Perform>(worker)(name, input, proxy(report)),
      new Promise<never>((_, reject) => {
        signal.addEventListener('abort', () => reject(signal.reason));
        worker.onerror = ({ message }) => reject(new Error(message || 'The background worker has stopped.'));
      }),
    ]);
    if ('refusal' in answer) throw new InputError(...answer.refusal);
    return answer.value as TaskOutput<Name>;
  } finally {
    finished = true;
    worker.terminate();
  }
}
