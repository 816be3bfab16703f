import path from 'node:path';
import type { Command } from 'commander';
import { designBalun } from '../design/design.js';
import { InputError } from '../errors.js';
import { MAX_PROJECT_BYTES, readProject, writeProject } from '../formats/project/file.js';
import { PROJECT_EXTENSION, type Project, type Subject } from '../formats/project/project.js';
import { MAX_TOUCHSTONE_BYTES } from '../formats/touchstone/read.js';
import { unknownParameters, writeTouchstone } from '../formats/touchstone/write.js';
import { assembleThreePort, describeBand, measuredNetwork } from '../measurement/assemble.js';
import { extendPorts } from '../measurement/extension.js';
import { etchedSpec } from '../measurement/fit.js';
import { importMeasurement } from '../measurement/import.js';
import {
  EXTENSION_RANGES,
  type MeasuredFile,
  type Measurement,
  type PortExtension,
} from '../measurement/measurement.js';
import { checkDesign } from '../network/checks.js';
import type { Network } from '../network/network.js';
import { RANGES } from '../spec/ranges.js';
import { quote } from '../text/number.js';
import { checkWritable, isSameFile, readInput, writeAtomically, type OutputFile } from './disk.js';
import { explainBoard, explainLines, type ExplainFlags } from './explain.js';
import { addLaminateOptions, flagOf, jsonOption, quantitiesOption, quantityOption } from './options.js';
import { Findings } from './findings.js';
import { checkRows } from './output.js';

interface MeasureFlags extends ExplainFlags {
  json?: boolean;
  out?: string;
  ports?: number[][];
  delay?: number[];
  loss?: number[];
  project?: string;
  conventional?: boolean;
  fit?: boolean;
  save?: string;
}

const LINE_FLAGS = [
  'width',
  'frequency',
  'laminate',
  'er',
  'height',
  'copper',
  'lossTangent',
  'roughness',
] as const;

export function addMeasureCommand(program: Command): void {
  const command = program
    .command('measure')
    .description(
      'read Touchstone files, join them into a three-port, judge the board and correct the next one',
    )
    .argument(
      '<file...>',
      'one file with any number of ports, or several of one balun with its free ports terminated',
    )
    .option(
      '--ports <list>',
      "the board's ports in each file, such as 12,13,23; default from names or order",
      parsePorts,
    )
    .addOption(
      quantitiesOption(
        '--delay <ps>',
        'port extension: once for all ports, or once for each',
        EXTENSION_RANGES.delayPs,
      ),
    )
    .addOption(quantitiesOption('--loss <dB>', 'its loss at 1 GHz, likewise', EXTENSION_RANGES.lossDb))
    .option('--out <file>', 'write the result as Touchstone 1: GHz, RI, 50 Ω')
    .addOption(jsonOption())
    .optionsGroup('Against a design:')
    .option('--project <file>', 'the project that was etched: adds its pass/fail table')
    .option('--conventional', "the files are of the comparison panel's conventional balun")
    .option('--fit', 'fit εr, loss tangent, over-etch and the delay of the connectors')
    .option('--redesign', 'fit, then design again for what was found; needs --save')
    .option('--no-solver', 'fit and redesign without running the full-wave solver: quick, and less exact')
    .option('--save <file>', 'write the project, with the measurement in it')
    .optionsGroup('Two lines:')
    .addOption(
      quantitiesOption(
        '--length <mm>',
        'once for each of two files: gives εr and loss tangent',
        RANGES.any.lengthMm,
      ).conflicts(['ports', 'delay', 'loss', 'out', 'fit', 'conventional']),
    )
    .addOption(quantityOption('--width <mm>', 'of both lines', RANGES.any.widthMm))
    .addOption(
      quantityOption(
        '--frequency <GHz>',
        "where to fit; default the project's, or mid-band",
        RANGES.any.frequencyGhz,
      ),
    );
  addLaminateOptions(command).action(runMeasure);
}

async function runMeasure(paths: string[], flags: MeasureFlags): Promise<void> {
  checkFlags(paths, flags);
  let project =
    flags.project === undefined
      ? undefined
      : readProject(readInput(flags.project, MAX_PROJECT_BYTES), flags.project);
  const findings = new Findings();
  const files: MeasuredFile[] = [];
  for (const file of paths) files.push(importMeasurement(readInput(file, MAX_TOUCHSTONE_BYTES), file, files));
  findings.warn(files.flatMap(({ warnings }) => warnings));
  const outputs: OutputFile[] = [];

  if (flags.length) {
    describe(files[0].network, findings);
    project = await explainLines(files, project, flags, findings);
  } else {
    const { measurement, network } = combine(files, flags, findings);
    describe(network, findings);
    if (flags.out !== undefined) outputs.push(touchstoneFile(flags.out, network, files));
    const subject: Subject = flags.conventional ? 'conventional' : 'ring';
    if (project) {
      project = { ...project, measured: { ...project.measured, [subject]: measurement } };
      judge(project, subject, measurement, findings);
      if (flags.fit || flags.redesign) project = await explainBoard(project, subject, flags, findings);
    }
  }
  if (project && flags.save !== undefined) outputs.push({ path: flags.save, content: writeProject(project) });
  writeAtomically(outputs);
  findings.add(
    {},
    outputs.map((file) => ['Wrote', file.path]),
  );
  findings.print(flags.json);
}

function parsePorts(text: string): number[][] {
  const groups = text.trim().split(/\s*[,;]\s*|\s+/);
  const bad = groups.find((group) => !/^[123](-?[123]){0,2}$/.test(group));
  if (bad !== undefined) {
    throw new InputError(
      '--ports',
      `${quote(bad)} is no list of ports`,
      'Give ports from 1 to 3 for each file, like 12,13,23',
    );
  }
  return groups.map((group) => [...group.replace(/-/g, '')].map(Number));
}

function checkFlags(paths: string[], flags: MeasureFlags): void {
  const requireFor = (keys: readonly (keyof MeasureFlags)[], needed: keyof MeasureFlags): void => {
    const key = keys.find((candidate) => flags[candidate] !== undefined);
    if (!key || flags[needed] !== undefined) return;
    throw new InputError(
      flagOf(key),
      `it does nothing without --${needed}`,
      `Add --${needed}, or leave it out`,
    );
  };
  requireFor(['fit', 'redesign', 'save', 'conventional'], 'project');
  requireFor(['redesign'], 'save');
  requireFor(LINE_FLAGS, 'length');
  if (flags.save !== undefined && path.extname(flags.save).toLowerCase() !== PROJECT_EXTENSION) {
    throw new InputError(
      '--save',
      `${quote(flags.save)} is no project's name`,
      `End it in ${PROJECT_EXTENSION}`,
    );
  }
  for (const output of [flags.out, flags.save].filter((file) => file !== undefined)) {
    if (paths.some((input) => isSameFile(input, output))) {
      throw new InputError(output, 'writing it would replace a measurement', 'Give the result another name');
    }
    checkWritable(output);
  }
}

/** One file on its own stays what it is. Anything else is taken as measurements of a balun. */
function combine(
  files: MeasuredFile[],
  flags: MeasureFlags,
  findings: Findings,
): { measurement: Measurement; network: Network } {
  const { ports } = flags;
  if (ports && ports.length !== files.length) {
    throw new InputError(
      '--ports',
      `it has ${ports.length} entries for ${files.length} files`,
      'Give one for each',
    );
  }
  const assigned = files.map((file, k) => ({ ...file, ports: ports?.[k] ?? file.ports }));
  const alone = files.length === 1 && !ports && flags.project === undefined;
  const { network, warnings } = alone
    ? { network: files[0].network, warnings: [] }
    : assembleThreePort(assigned);
  if (!alone && !ports && files.some((file) => file.ports.length < 3)) {
    const guesses = assigned.map((file) => `${file.name} as ${file.ports.join('')}`);
    findings.warn([`The ports are guessed: ${guesses.join(', ')}. Give --ports to be sure.`]);
  }
  findings.warn(warnings);
  const extension = extensionOf(flags, network.ports);
  return { measurement: { files: assigned, extension }, network: extendPorts(network, extension) };
}

function extensionOf({ delay = [0], loss = [0] }: MeasureFlags, ports: number): PortExtension[] {
  for (const [flag, values] of Object.entries({ '--delay': delay, '--loss': loss })) {
    if (values.length === 1 || values.length === ports) continue;
    throw new InputError(
      flag,
      `it is given ${values.length} times for ${ports} ports`,
      'Give it once, or once for each',
    );
  }
  return Array.from({ length: ports }, (_, k) => ({
    delayPs: delay[k] ?? delay[0],
    lossDb: loss[k] ?? loss[0],
  }));
}

function describe(network: Network, findings: Findings): void {
  const { model, ports, frequenciesGhz } = network;
  const points = frequenciesGhz.length;
  const unknown = unknownParameters(network);
  findings.add(
    { model, ports, points, startGhz: frequenciesGhz[0], stopGhz: frequenciesGhz[points - 1], unknown },
    [
      ['Ports', String(ports)],
      ['Points', `${points}, from ${describeBand(frequenciesGhz)}`],
      ...(unknown.length > 0 ? [['Not measured', unknown.join(', ')]] : []),
    ],
  );
}

function judge(project: Project, subject: Subject, measurement: Measurement, findings: Findings): void {
  const design = designBalun(etchedSpec(project, subject));
  const { network, warnings } = measuredNetwork(measurement, design.spec.z0Ohm);
  const checks = checkDesign(design, network);
  findings.warn(warnings);
  findings.add({ checks }, checkRows(checks));
}

function touchstoneFile(file: string, network: Network, sources: MeasuredFile[]): OutputFile {
  const named = /\.s(\d+)p$/i.exec(file);
  if (named && Number(named[1]) !== network.ports) {
    throw new InputError(
      '--out',
      `the result has ${network.ports} ports, not ${named[1]}`,
      `End its name in .s${network.ports}p`,
    );
  }
  return {
    path: file,
    content: writeTouchstone(
      network,
      sources.map(({ name }) => `From ${name}`),
    ),
  };
}
