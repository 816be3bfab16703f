import { Option, type Command } from 'commander';
import { CONNECTORS } from '../catalogue/connectors.js';
import { PROCESSES } from '../catalogue/processes.js';
import { withPreset } from '../spec/presets.js';
import { RANGES } from '../spec/ranges.js';
import type {
  Connector,
  Limits,
  Preset,
  Process,
  ResistorPackage,
  ResistorSeries,
  Spec,
} from '../spec/spec.js';
import { validateSpec } from '../spec/validate.js';
import type { Range } from '../text/quantity.js';
import {
  addLaminateOptions,
  byName,
  choiceOption,
  customise,
  laminateFrom,
  overlay,
  quantityOption,
  wordOption,
  type LaminateFlags,
} from './options.js';

type FlagTable<Key extends string> = Record<Key, [flags: string, help: string]>;

const PROCESS_FLAGS: FlagTable<keyof typeof RANGES.process> = {
  minTraceMm: ['--min-trace <mm>', 'narrowest copper'],
  minGapMm: ['--min-gap <mm>', 'narrowest gap'],
  minDrillMm: ['--min-drill <mm>', 'smallest hole'],
  annularRingMm: ['--annular-ring <mm>', 'copper round a hole'],
  edgeClearanceMm: ['--edge-clearance <mm>', 'copper to board edge'],
  etchToleranceMm: ['--etch-tolerance <mm>', "± on a trace's width, for --yield"],
  etchCompensationMm: ['--etch-compensation <mm>', 'width added in the artwork only'],
};

const LIMIT_FLAGS: FlagTable<keyof Limits> = {
  bandPercent: ['--band <percent>', 'width over which the next four hold'],
  matchDb: ['--match <dB>', 'least return loss'],
  isolationDb: ['--isolation <dB>', 'least isolation of the outputs'],
  amplitudeBalanceDb: ['--amplitude-balance <dB>', 'most imbalance'],
  phaseBalanceDeg: ['--phase-balance <deg>', 'most departure from 180°'],
  excessLossDb: ['--excess-loss <dB>', 'most loss beyond the split'],
  stopRatio: ['--stop-ratio <value>', 'end of the stop band over the centre'],
  suppressionDb: ['--suppression <dB>', 'least suppression in the stop band'],
  stopIsolationDb: ['--stop-isolation <dB>', 'least isolation in the stop band'],
  areaPercent: ['--area <percent>', "most area, of the conventional ring's"],
};

export interface SpecFlags extends LaminateFlags {
  preset?: Preset;
  name?: string;
  frequency?: number;
  z0?: number;
  process?: Process;
  connector?: Connector;
  resistor?: ResistorPackage;
  series?: ResistorSeries;
  mountingHoles?: boolean;
  maskOverRf?: boolean;
}

export function addSpecOptions(command: Command): Command {
  const addTable = <Key extends string>(table: FlagTable<Key>, ranges: Record<Key, Range>): void => {
    for (const key of Object.keys(table) as Key[])
      command.addOption(quantityOption(table[key][0], table[key][1], ranges[key]));
  };
  command
    .optionsGroup('Balun:')
    .addOption(wordOption('--preset <name>', 'the ring', ['conventional', 'paper', 'compact']))
    .addOption(quantityOption('--frequency <GHz>', 'centre frequency', RANGES.frequencyGhz))
    .addOption(quantityOption('--z0 <ohm>', 'impedance of all three ports', RANGES.z0Ohm))
    .option('--name <text>', 'of the design, and of its files');
  addLaminateOptions(command)
    .optionsGroup('Process:')
    .addOption(
      choiceOption('--process <name>', PROCESSES.map(({ name }) => name).join(', '), byName(PROCESSES)),
    );
  addTable(PROCESS_FLAGS, RANGES.process);
  command
    .optionsGroup('Board:')
    .addOption(
      choiceOption('--connector <name>', CONNECTORS.map(({ name }) => name).join(', '), byName(CONNECTORS)),
    )
    .addOption(wordOption('--resistor <package>', "the resistor's size", ['0402', '0603', '0805']))
    .addOption(wordOption('--series <name>', 'the series of its value', ['E24', 'E96']))
    .option('--mounting-holes', 'add mounting holes')
    .option('--mask-over-rf', 'leave solder mask on the RF copper')
    .optionsGroup('Limits:');
  addTable(LIMIT_FLAGS, RANGES.limits);
  return command;
}

/** The base with every flag that was given laid over it. */
export function specFrom(flags: SpecFlags, base: Spec): Spec {
  const spec = flags.preset && flags.preset !== base.ring.preset ? withPreset(base, flags.preset) : base;
  return validateSpec({
    ...overlay(spec, {
      name: flags.name,
      frequencyGhz: flags.frequency,
      z0Ohm: flags.z0,
      connector: flags.connector,
    }),
    laminate: laminateFrom(flags, spec.laminate),
    process: customise<Process>(flags.process ?? spec.process, valuesOf(PROCESS_FLAGS, flags)),
    resistor: overlay(spec.resistor, { package: flags.resistor, series: flags.series }),
    board: overlay(spec.board, { mountingHoles: flags.mountingHoles, maskOverRf: flags.maskOverRf }),
    limits: overlay(spec.limits, valuesOf(LIMIT_FLAGS, flags)),
  });
}

function valuesOf<Key extends string>(table: FlagTable<Key>, flags: object): Partial<Record<Key, number>> {
  const given = flags as Record<string, number | undefined>;
  const entries = (Object.keys(table) as Key[]).map((key) => [
    key,
    given[new Option(table[key][0]).attributeName()],
  ]);
  return Object.fromEntries(entries) as Partial<Record<Key, number>>;
}
