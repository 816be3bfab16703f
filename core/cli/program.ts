import { Command, CommanderError } from 'commander';
import packageJson from '../../package.json' with { type: 'json' };
import { InputError } from '../errors.js';
import { addCalculatorCommands } from './calculators.js';
import { addDesignCommand } from './design.js';
import { addMeasureCommand } from './measure.js';
import { note } from './output.js';
import { addSimulateCommand } from './simulate.js';

const EXIT_BAD_INPUT = 2;
/** EX_SOFTWARE of sysexits.h. Node's own code for a crash, 1, would say that a design was written. */
const EXIT_FAULT = 70;

/** Runs one command line, without the program's name. Sets `process.exitCode` unless all went well. */
export async function runCommandLine(args: string[]): Promise<void> {
  const program = new Command('balunsmith')
    .description(
      `${packageJson.description}.\nBare numbers are mm, GHz and Ω. Units work too: 30mil, 915MHz, 35um, 1oz.`,
    )
    .version(packageJson.version)
    .exitOverride();
  addDesignCommand(program);
  addSimulateCommand(program);
  addMeasureCommand(program);
  addCalculatorCommands(program);
  try {
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError) {
      if (error.exitCode !== 0) process.exitCode = EXIT_BAD_INPUT;
    } else if (error instanceof InputError) {
      note(`error: ${error.message}`);
      process.exitCode = EXIT_BAD_INPUT;
    } else {
      console.error('This is a fault in Balunsmith, not in your input:', error);
      process.exitCode = EXIT_FAULT;
    }
  }
}
