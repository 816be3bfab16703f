import { readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { app } from 'electron';
import writeFileAtomic from 'write-file-atomic';
import { z } from 'zod';
import type { ProjectFile } from './contract.js';

const stored = z.object({ name: z.string(), path: z.string().nullable(), text: z.string() });

const recoveryPath = (): string => join(app.getPath('userData'), 'recovery.json');

/** Writes and removals take turns, or a slow write could bring back a discarded copy. */
let lastChange: Promise<unknown> = Promise.resolve();

export function writeRecovery(file: ProjectFile | null): Promise<void> {
  const change = lastChange.then(() => {
    if (!file) return rm(recoveryPath(), { force: true });
    const text = new TextDecoder().decode(file.bytes);
    return writeFileAtomic(recoveryPath(), JSON.stringify({ name: file.name, path: file.path, text }));
  });
  lastChange = change.catch(() => {});
  return change;
}

export async function readRecovery(): Promise<ProjectFile | null> {
  try {
    const { text, ...place } = stored.parse(JSON.parse(await readFile(recoveryPath(), 'utf8')));
    return { ...place, bytes: new TextEncoder().encode(text) };
  } catch {
    return null;
  }
}
