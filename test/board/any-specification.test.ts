import { describe, expect, it } from 'vitest';
import { buildBoard } from '../../core/board/board.js';
import { checkRules } from '../../core/board/rules.js';
import { LAMINATES } from '../../core/catalogue/laminates.js';
import { PROCESSES } from '../../core/catalogue/processes.js';
import { designBalun, type Design } from '../../core/design/design.js';
import { InputError } from '../../core/errors.js';
import { boardFor } from '../../core/export/export.js';
import { writeDxf } from '../../core/formats/dxf/r2007.js';
import { pick, seededRandom } from '../../core/math/random.js';
import { synthesiseLine } from '../../core/microstrip/line.js';
import { withPreset } from '../../core/spec/presets.js';
import type { Spec } from '../../core/spec/spec.js';
import { need, python, scratch } from '../export/readers/tools.js';
import { sampleGeometry, SPEC } from './sample.js';

const SAMPLES = Number(process.env.BALUNSMITH_SAMPLES ?? 40);
const PRESETS = ['conventional', 'paper'] as const;

const describeSpec = ({ ring, frequencyGhz, laminate, process, resistor }: Spec) =>
  `${ring.preset}, ${frequencyGhz} GHz, ${laminate.name}, ${process.name}, ${resistor.package}`;

function attempt(spec: Spec): Design | InputError {
  try {
    return designBalun(spec);
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

function randomSpecs(): Spec[] {
  const random = seededRandom(2014);
  return Array.from({ length: SAMPLES }, () => ({
    ...SPEC,
    frequencyGhz: Number((0.4 * 25 ** random()).toPrecision(4)),
    laminate: pick(random, LAMINATES),
    process: pick(random, PROCESSES),
    resistor: { package: pick(random, ['0402', '0603', '0805'] as const), series: 'E96' },
    board: { mountingHoles: random() < 0.3, maskOverRf: false },
  }));
}

function inspect(boards: { board: ReturnType<typeof boardFor>; geometry: unknown }[]): string[][] {
  const cases = boards.map(({ board, geometry }) => ({
    dxf: writeDxf(board),
    geometry,
    process: board.process,
  }));
  return python('inspect_boards.py', scratch({ 'cases.json': JSON.stringify(cases) })('cases.json'));
}

describe.each(PRESETS)('the %s ring from 0.4 to 10 GHz, on any laminate and process', (preset) => {
  const results = randomSpecs().map((spec) => attempt(withPreset(spec, preset)));
  const designs = results.filter((result): result is Design => !(result instanceof InputError));

  it('is refused with its cause, or gives a board, a panel and a coupon that pass the rules', () => {
    const refusals = results.filter((result) => result instanceof InputError);
    for (const { field, reason, remedy } of refusals) {
      expect(`${field}|${reason}|${remedy}`).toMatch(/^[\w.]+\|.{15,}\|.{15,}$/);
      expect(reason).not.toMatch(/NaN|undefined|Infinity/);
    }
    const faults = designs.flatMap((design) => {
      const cell = design.values.find(({ kind }) => kind === 'cell');
      const others = cell
        ? ([
            { kind: 'panel', lineCoupons: true },
            { kind: 'coupon', step: cell.step },
          ] as const)
        : [];
      return [undefined, ...others].flatMap((choice) =>
        checkRules(boardFor(design, choice)).map(
          ({ message }) => `${describeSpec(design.spec)}, ${choice?.kind ?? 'balun'}: ${message}`,
        ),
      );
    });
    console.log(`${preset}: ${designs.length} of ${SAMPLES} build`);
    expect(faults).toEqual([]);
    expect(designs.length).toBeGreaterThan(SAMPLES / 2);
  });

  it('passes an independent geometric check', (context) => {
    need(context, 'python3-ezdxf', 'python3-shapely');
    const faults = inspect(
      designs.map((design) => ({ board: boardFor(design), geometry: design.layout.geometry })),
    );
    expect(
      faults.flatMap((own, k) => own.map((fault) => `${describeSpec(designs[k].spec)}: ${fault}`)),
    ).toEqual([]);
  });
});

it('has an independent check that finds a thin trace, a narrow gap and a short', (context) => {
  need(context, 'python3-ezdxf', 'python3-shapely');
  const geometries = [
    sampleGeometry(),
    sampleGeometry([[1, 5, 4, 5.14]]),
    sampleGeometry([
      [1, 5, 4, 6],
      [1, 6.14, 4, 7],
    ]),
    sampleGeometry([[0, 5, 20, 6]]),
  ];
  const faults = inspect(geometries.map((geometry) => ({ board: buildBoard({ geometry }, SPEC), geometry })));
  expect(faults).toEqual([[], ['width'], ['gap'], ['one open ring']]);
});

it.each([0.915, 2.45, 5.8])(
  'builds both rings at %f GHz on every laminate that is thin enough',
  (frequencyGhz) => {
    // Thin enough: a thirtieth of the wavelength on a 50 Ω line.
    const suited = LAMINATES.filter(
      (laminate) => laminate.heightMm <= synthesiseLine(laminate, 50, frequencyGhz).wavelengthMm! / 30,
    );
    expect(suited.length).toBeGreaterThanOrEqual(19);
    for (const spec of suited.flatMap((laminate) =>
      PRESETS.map((preset) => withPreset({ ...SPEC, laminate, frequencyGhz }, preset)),
    )) {
      expect(checkRules(boardFor(designBalun(spec))), describeSpec(spec)).toEqual([]);
    }
  },
);
