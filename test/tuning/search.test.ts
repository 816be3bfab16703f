import { expect, test } from 'vitest';
import { buildBoard } from '../../core/board/board.js';
import { checkRules } from '../../core/board/rules.js';
import { PROCESSES } from '../../core/catalogue/processes.js';
import { designBalun, searchCompact } from '../../core/index.js';
import { EXAMPLES } from '../../core/spec/presets.js';

const { spec: fr4 } = EXAMPLES.find(({ label }) => label === '915 MHz');
// A short stop band keeps the search quick.
const spec = {
  ...fr4,
  process: PROCESSES.find(({ name }) => name === 'Home etching'),
  limits: { ...fr4.limits, stopRatio: 3.2 },
};

test('a specification that nobody tuned for gets rings that meet it and can be etched, the same for the same seed', async () => {
  const offered = [];
  const candidates = await searchCompact(spec, {
    seed: 4,
    onCandidate: (candidate) => offered.push(candidate),
  });
  expect(candidates.length).toBeGreaterThan(1);
  expect(candidates[0].checks.filter(({ pass }) => !pass)).toEqual([]);
  for (const candidate of candidates) {
    const design = designBalun(candidate.spec);
    expect(design.areaMm2).toBe(candidate.areaMm2);
    expect(checkRules(buildBoard(design.layout, design.spec))).toEqual([]);
    expect(design.warnings.join()).toMatch(/has not been tuned/);
  }

  const stop = new AbortController();
  let first;
  const onCandidate = (candidate) => {
    first ??= candidate;
    stop.abort();
  };
  await expect(searchCompact(spec, { seed: 4, signal: stop.signal, onCandidate })).rejects.toThrow(/abort/i);
  expect(first).toEqual(offered[0]);
});
