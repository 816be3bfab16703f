// Loading large three-port files, beside scikit-rf on the same files in the same run.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { readInput } from '../../core/cli/disk.js';
import { MAX_TOUCHSTONE_BYTES, readTouchstone } from '../../core/formats/touchstone/read.js';
import { writeTouchstone } from '../../core/formats/touchstone/write.js';
import { randomNetwork } from '../formats/samples.js';

const PEER = `
import sys, time, numpy
numpy.complex = complex
import skrf
start = time.perf_counter()
skrf.Network(sys.argv[1])
print(1000 * (time.perf_counter() - start))`;

function bestMs(work: () => void) {
  const times = [0, 1, 2].map(() => {
    const start = performance.now();
    work();
    return performance.now() - start;
  });
  return Math.min(...times);
}

function peerMs(path: string) {
  const { status, stdout } = spawnSync('/usr/bin/python3', ['-c', PEER, path], { encoding: 'utf8' });
  return status === 0 ? Math.round(Number(stdout.trim().split('\n').at(-1))) : 'not installed';
}

const folder = mkdtempSync(join(tmpdir(), 'balunsmith-'));
const path = join(folder, 'large.s3p');
console.log(`Reading a three-port Touchstone file (${cpus()[0].model}, Node ${process.versions.node})`);
console.table(
  [10_000, 30_000, 100_000, 300_000].map((points) => {
    writeFileSync(path, writeTouchstone(randomNetwork(3, points)));
    const ms = bestMs(() => readTouchstone(readFileSync(path), path));
    return {
      points,
      MB: Number((statSync(path).size / 1e6).toFixed(1)),
      ms: Math.round(ms),
      'µs a point': Number(((1000 * ms) / points).toFixed(2)),
      'scikit-rf, ms': peerMs(path),
    };
  }),
);

truncateSync(path, 10 * MAX_TOUCHSTONE_BYTES);
const start = performance.now();
try {
  readInput(path, MAX_TOUCHSTONE_BYTES);
  process.exitCode = 1;
} catch {
  console.log(
    `A file of ten times the size limit is refused in ${(performance.now() - start).toFixed(1)} ms.`,
  );
}
rmSync(folder, { recursive: true });
