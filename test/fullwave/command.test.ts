import { readFileSync, writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { writeGeometry } from '../../core/formats/geometry/file.js';
import { readTouchstone } from '../../core/formats/touchstone/read.js';
import { balunsmith, expectRefusal, listing, scratch } from '../cli/run.js';
import { pathOf } from '../formats/samples.js';
import { largestDifference, loadReference } from './compare.js';
import { lineWith } from './shapes.js';

const CELL = pathOf('test/reference/fullwave/cell1.geometry.json');

it('simulate writes Touchstone at F/N, 2F/N … F', async () => {
  const out = scratch()('cell.s2p');
  const result = await balunsmith('simulate --fmax 4000MHz --points 80 --json --out', out, CELL);
  expect(result.json()).toMatchObject({
    model: 'full-wave',
    unknowns: expect.any(Number),
    seconds: expect.any(Number),
  });
  const { network } = readTouchstone(readFileSync(out), out);
  const { reference } = loadReference('cell1', 4);
  expect(network.frequenciesGhz).toEqual(reference.frequenciesGhz);
  expect(largestDifference(network, reference)).toBeLessThan(0.05);
});

it('simulate refuses bad input and writes nothing', async () => {
  const at = scratch();
  writeFileSync(at('long.json'), writeGeometry(lineWith(1, 1000)));
  expectRefusal(await balunsmith('simulate --out', at('a.s2p'), at('long.json')), /limit is 15/);
  expectRefusal(await balunsmith('simulate --out', at('a.s3p'), CELL), /has 2 ports/);
  expectRefusal(await balunsmith('simulate --points 0 --out', at('a.s2p'), CELL), /--points/);
  expectRefusal(await balunsmith('simulate --mesh coarse --out', at('a.s2p'), CELL), /draft, normal, fine/);
  expect(listing(at())).toEqual(['long.json']);
});
