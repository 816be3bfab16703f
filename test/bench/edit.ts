/* What an edit costs in the built library, and the sweep beside scikit-rf on the same ring. */
import { cpus } from 'node:os';
import { assessDesign, defaultSpec, designBalun, sweepDesign, withPreset } from '../../dist/core/index.js';
import { evenFrequencies } from '../../core/network/network.js';
import { sweepWithSkrf } from './skrf-ring.js';

function timed(work, runs) {
  for (let k = 0; k < runs / 2; k++) work(-1 - k);
  const times = Array.from({ length: runs }, (_, k) => {
    const started = performance.now();
    work(k);
    return performance.now() - started;
  }).sort((a, b) => a - b);
  return { median: times[runs >> 1], slow: times[Math.floor(0.95 * runs)] };
}

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}\n`);
console.log('An edit: synthesis, layout, 1,001 points, peak search and figures. The frame is 16 ms.');
const edits = {
  frequency: (spec, k) => ({ ...spec, frequencyGhz: 2.4501 + k * 0.0005 }),
  permittivity: (spec, k) => ({ ...spec, laminate: { ...spec.laminate, er: 3.3801 + k * 0.001 } }),
};
for (const preset of ['conventional', 'paper', 'compact']) {
  const spec = withPreset(defaultSpec(), preset);
  for (const [name, edit] of Object.entries(edits)) {
    const { median, slow } = timed((k) => assessDesign(designBalun(edit(spec, k))), 200);
    console.log(
      `  ${preset.padEnd(13)}${name.padEnd(13)} median ${median.toFixed(1)} ms, 95th percentile ${slow.toFixed(1)} ms`,
    );
  }
}

const design = designBalun(withPreset(defaultSpec(), 'paper'));
console.log('\nThe sweep of the paper ring, line models included.');
const [ours] = [1001, 3003, 10010].map((points) => {
  const { median } = timed(() => sweepDesign(design, evenFrequencies(15, points)), 100);

  const { s, frequenciesGhz } = sweepDesign(design, evenFrequencies(15, points));
  const kilobytes = (s.byteLength + frequenciesGhz.byteLength) / 1024;
  const peaks = Array.from({ length: 21 }, () => {
    const before = process.memoryUsage().arrayBuffers;
    sweepDesign(design, evenFrequencies(15, points));
    return (process.memoryUsage().arrayBuffers - before) / 1024;
  }).sort((a, b) => a - b);
  console.log(
    `  ${String(points).padStart(6)} points: ${median.toFixed(2)} ms (${((1e3 * median) / points).toFixed(2)} µs a point), ${peaks[10].toFixed(0)} kB allocated, ${kilobytes.toFixed(0)} kB of it the result`,
  );
  return median;
});

const frequencies = evenFrequencies(15, 1001);
const peer = sweepWithSkrf(design, frequencies, 5);
const difference = sweepDesign(design, frequencies).s.reduce(
  (most, value, k) => Math.max(most, Math.abs(value - peer.s[k])),
  0,
);
console.log(
  `  scikit-rf, 1001 points: ${peer.ms.toFixed(0)} ms, ${(peer.ms / ours).toFixed(0)} times as long; results differ by ${difference.toExponential(1)}`,
);
