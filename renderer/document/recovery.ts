import { host } from '../host/host.js';
import { codec } from './codec.js';
import { doc } from './document.svelte.js';
import { ask, attempt, messageOf, notify } from './prompts.svelte.js';

/** The most work that a crash can cost. */
const RECOVERY_DELAY_MS = 1000;

let timer: ReturnType<typeof setTimeout> | undefined;
/** Whether the stored copy is this window's. In a browser it may be another tab's. */
let ownsCopy = false;
/** Counts the drops, so that a copy still being encoded is not stored after one. */
let drops = 0;

export async function dropRecovery(): Promise<void> {
  clearTimeout(timer);
  timer = undefined;
  drops += 1;
  if (!ownsCopy) return;
  ownsCopy = false;
  await host.writeRecovery(null).catch(() => {});
}

async function storeCopy(): Promise<void> {
  timer = undefined;
  const { project, name, place } = doc;
  const dropsBefore = drops;
  try {
    const bytes = await codec.write(project);
    if (drops !== dropsBefore) return;
    ownsCopy = true;
    await host.writeRecovery({ name, path: place?.path ?? null, bytes });
  } catch (error) {
    notify(`No recovery copy could be kept. ${messageOf(error)}`);
  }
}

/** Call after every change of the document. */
export function updateRecovery(): void {
  if (doc.dirty) timer ??= setTimeout(storeCopy, RECOVERY_DELAY_MS);
  else void dropRecovery();
}

export async function offerRecovery(): Promise<void> {
  const copy = await host.readRecovery().catch(() => null);
  if (!copy) return;
  const { bytes, ...place } = copy;
  const choice = await ask({
    title: 'Recover unsaved changes?',
    message: `Balunsmith last closed with changes to ${place.name} that were not saved.`,
    choices: ['Discard', 'Recover'],
  });
  ownsCopy = true;
  // Only an outright "Discard" loses work.
  if (choice === 'Discard') return dropRecovery();
  await attempt('The changes cannot be recovered', async () => {
    doc.load(await codec.read(bytes, place.name), place.path ? place : null, { saved: false });
    return true;
  });
}
