import * as z from 'zod';
import { InputError } from '../errors.js';
import { formatNumber, oneLine, quote } from './number.js';
import { describeRange, unitOf, type Range } from './quantity.js';

// The app's content security policy forbids the code that zod would otherwise generate.
z.config({ jitless: true });

type Issue = z.core.$ZodIssue;

/** Reports a failed refinement in the words of an InputError. */
export function complain(
  context: z.core.$RefinementCtx,
  reason: string,
  remedy: string,
  path: PropertyKey[] = [],
): void {
  context.addIssue({ code: 'custom', message: reason, params: { remedy }, path });
}

export function numberIn(range: Range): z.ZodType<number> {
  return z.custom<number>().superRefine((value, context) => {
    const remedy = `The allowed range is ${describeRange(range)}`;
    if (!Number.isFinite(value)) {
      complain(context, mismatch(value, 'a number'), remedy);
    } else if (value < range.min || value > range.max) {
      complain(context, `${`${formatNumber(value)} ${unitOf(range.kind)}`.trim()} is out of range`, remedy);
    } else if (range.kind === 'count' && !Number.isInteger(value)) {
      complain(context, `${value} is not a whole number`, remedy);
    }
  });
}

/** Returns a checked copy, or throws an InputError for the first fault. Its field is the fault's dotted path. */
export function check<T>(schema: z.ZodType<T>, value: unknown): T {
  const result = parse(schema, value);
  if (result.success) return result.data;
  const { issues } = result.error;
  // A misspelt field explains the missing one.
  const issue = issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0];
  throw new InputError(issue.path.join('.') || 'top level', ...explain(issue));
}

function parse<T>(schema: z.ZodType<T>, value: unknown): z.ZodSafeParseResult<T> {
  try {
    return schema.safeParse(value, { reportInput: true });
  } catch (error) {
    // Some hundred thousand faults overflow the stack as zod gathers them.
    if (!(error instanceof RangeError)) throw error;
    throw new InputError('top level', 'it has too many faults to list', 'Check that it is the right file');
  }
}

/** Puts a file's name before the field of any InputError. */
export function inFile<T>(name: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${name}, ${error.field}`, error.reason, error.remedy);
  }
}

const TYPE_NAMES: Record<string, string> = {
  array: 'a list',
  tuple: 'a list',
  boolean: 'true or false',
  number: 'a number',
  object: 'an object',
  string: 'text',
};

function explain(issue: Issue): [reason: string, remedy: string] {
  switch (issue.code) {
    case 'custom':
      return [issue.message, String(issue.params?.remedy ?? 'Correct it')];
    case 'invalid_type': {
      const wanted = TYPE_NAMES[issue.expected] ?? issue.expected;
      return [mismatch(issue.input, wanted), `Give ${wanted}`];
    }
    case 'invalid_value':
      return [mismatch(issue.input, 'allowed'), `Use one of ${issue.values.join(', ')}`];
    case 'invalid_union':
      return [
        'it is missing or unknown',
        'options' in issue ? `Use one of ${issue.options?.join(', ')}` : 'Correct it',
      ];
    case 'unrecognized_keys':
      return [`the field ${quote(issue.keys[0])} is unknown`, 'Check its spelling and case, or remove it'];
    case 'too_small':
      return ['it is too short', `Give a length of at least ${issue.minimum}`];
    case 'too_big':
      return ['it is too long', `Give a length of at most ${issue.maximum}`];
    default:
      return [oneLine(issue.message).replace(/^./, (first) => first.toLowerCase()), 'Correct it'];
  }
}

function mismatch(value: unknown, wanted: string): string {
  if (value === undefined) return 'it is missing';
  if (typeof value === 'string') return `the text ${quote(value)} is not ${wanted}`;
  if (typeof value !== 'object' || value === null) return `${String(value)} is not ${wanted}`;
  return `${Array.isArray(value) ? 'a list' : 'an object'} is not ${wanted}`;
}
