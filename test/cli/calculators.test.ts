import { spawnSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { pathOf } from '../formats/samples.js';
import { balunsmith, expectRefusal } from './run.js';

const CELL = 'cell --z0 70.7 --ripple 0.01 --cutoff 2.45 --z0e 150 --z0o 100';

describe('calculators', () => {
  it('line goes both ways, and says when its values are static', async () => {
    const { widthMm, frequencyGhz } = (await balunsmith('line --z0 50 --json')).json();
    expect([widthMm, frequencyGhz]).toEqual([expect.closeTo(1.72, 2), 0]);
    expect((await balunsmith(`line --width ${widthMm} --json`)).json().z0Ohm).toBeCloseTo(50, 6);
    expect((await balunsmith('line --z0 50')).stdout).toMatch(/static values/);
    expect((await balunsmith('line --z0 50 --frequency 2.45')).stdout).toMatch(/Wavelength/);
  });

  it('units, decimal commas and catalogue names give the very same result', async () => {
    const plain = await balunsmith(
      'line --json --z0 50 --frequency 0.915 --er 3.66 --height 0.762 --loss-tangent 0.0037 --roughness 2',
    );
    const typed = await balunsmith(
      'line --json --z0 50ohm --frequency 915MHz --er 3,66 --height 30mil --copper 1oz --loss-tangent 3.7e-3 --roughness 2um',
    );
    const named = await balunsmith('line --json --z0 50 --frequency 0,915 --laminate ro4350b-0.762');
    expect([typed.json(), named.json()]).toEqual([plain.json(), plain.json()]);
  });

  it('coupled goes both ways', async () => {
    const { widthMm, gapMm } = (await balunsmith('coupled --z0e 150 --z0o 100 --json')).json();
    expect([widthMm, gapMm]).toEqual([expect.closeTo(0.199, 2), expect.closeTo(0.652, 2)]);
    expect((await balunsmith(`coupled --width ${widthMm} --gap ${gapMm} --json`)).json()).toMatchObject({
      z0eOhm: expect.closeTo(150, 4),
      z0oOhm: expect.closeTo(100, 4),
      epsEffEven: expect.any(Number),
      epsEffOdd: expect.any(Number),
    });
  });

  it("cell gives the paper's second cell at its cutoff, from Zs or from the notch", async () => {
    const cell = (await balunsmith(`${CELL} --zs 50 --json`)).json();
    expect(cell).toMatchObject({
      frequencyGhz: 2.45,
      thetaPDeg: expect.closeTo(23.981, 2),
      notchGhz: expect.closeTo(11.04, 1),
    });
    expect(cell).toMatchObject({
      csPf: expect.closeTo(0.541, 2),
      imageOhm: expect.closeTo(67.1, 1),
      imageDeg: expect.closeTo(67.076, 2),
    });
    expect((await balunsmith(`${CELL} --notch ${cell.notchGhz} --json`)).json().zsOhm).toBeCloseTo(50, 4);
  });

  it.each([
    ['line', /--z0 or --width/],
    ['line --z0 50 --width 1', /cannot be used with/],
    ['line --z0 -50 --json', /--z0: -50 Ω is out of range.*1 to 1000 Ω/],
    ['line --z0 900', /no strip on this laminate has 900 Ω/],
    ['line --z0 50 --er abc', /--er: "abc" is not a number.*1 to 30/],
    ['line --z0 50 --laminate FR4', /FR-4 1.6 mm/],
    ['line --z0 50 --hieght 1', /--height/],
    ['coupled --z0e 100', /--z0e and --z0o/],
    ['coupled --z0e 100 --z0o 150', /z0o: .*not below/],
    [CELL, /--zs or --notch/],
    ['cell --zs 30', /--z0/],
    ['desing', /unknown command/],
  ])('refuses: %s', async (words, cause) => {
    expectRefusal(await balunsmith(words), cause);
  });
});

it('as a process, it prints nothing but JSON and ends with the exit code', () => {
  const run = (...args: string[]) =>
    spawnSync(process.execPath, ['--import', 'tsx', 'core/cli/main.ts', ...args], {
      cwd: pathOf(''),
      encoding: 'utf8',
    });
  const warned = run('line', '--z0', '50', '--frequency', '100', '--json');
  expect([warned.status, JSON.parse(warned.stdout).z0Ohm]).toEqual([0, expect.closeTo(50, 6)]);
  expect(warned.stderr).toMatch(/^warning: /m);
  expect(run('line').status).toBe(2);
});
