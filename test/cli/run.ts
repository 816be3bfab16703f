import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, sep } from 'node:path';
import { expect, onTestFinished, vi } from 'vitest';
import { runCommandLine } from '../../core/cli/program.js';

/** Runs a command in this process. `words` are split at spaces; `rest` are passed as they are. */
export async function balunsmith(words: string, ...rest: string[]) {
  const output = { stdout: '', stderr: '' };
  const spies = (['stdout', 'stderr'] as const).map((stream) =>
    vi.spyOn(process[stream], 'write').mockImplementation((text) => Boolean((output[stream] += text))),
  );
  try {
    await runCommandLine([...words.split(' '), ...rest]);
    return { ...output, code: process.exitCode ?? 0, json: () => JSON.parse(output.stdout) };
  } finally {
    process.exitCode = undefined;
    for (const spy of spies) spy.mockRestore();
  }
}

export function expectRefusal(result: Awaited<ReturnType<typeof balunsmith>>, cause: RegExp) {
  expect(result).toMatchObject({ code: 2, stdout: '', stderr: expect.stringMatching(cause) });
  expect(result.stderr).not.toMatch(/^\s+at /m);
}

/** Gives paths in a folder that goes when the test ends. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'balunsmith-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return (...parts: string[]) => join(folder, ...parts);
}

export const listing = (folder: string) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((name) => name.split(sep).join('/'))
    .sort();
