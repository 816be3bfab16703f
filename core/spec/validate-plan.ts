import * as z from 'zod';
import type { Plan } from '../layout/plan.js';
import { complain, numberIn } from '../text/schema.js';
import { RANGES } from './ranges.js';

const MAX_STEPS = 200;

const slot = numberIn({ kind: 'count', min: 0, max: 5 });
const width = numberIn(RANGES.any.widthMm);
const length = numberIn(RANGES.any.lengthMm);

const stepSchema = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('line'), slot, widthMm: width, lengthMm: length }),
  z.strictObject({
    kind: z.literal('cell'),
    slot,
    inward: z.boolean(),
    stripMm: width,
    gapMm: width,
    pairMm: length,
    stubWidthMm: width,
    stubMm: length,
  }),
  z.strictObject({ kind: z.literal('port'), port: z.literal([1, 2, 3]) }),
  z.strictObject({ kind: z.literal('corner') }),
  z.strictObject({ kind: z.literal('resistor') }),
]);

export const planSchema: z.ZodType<Plan> = z
  .array(stepSchema)
  .max(MAX_STEPS)
  .superRefine((plan, context) => {
    const fault = structureFault(plan);
    if (fault)
      complain(context, fault, 'Restore the file, or remove the fixed dimensions to draw the ring afresh');
  });

/** Whether the steps make a Wilkinson balun's ring. Whether their sizes can be built is for the layout to say. */
function structureFault(plan: Plan): string | null {
  const misplaced = plan.findIndex((step, index) => (step.kind === 'line') !== (index % 2 === 1));
  if (misplaced >= 0) return `step ${misplaced} breaks the alternation of lines with other steps`;
  if (plan.length % 2 === 1) return 'the last step is not a line';
  if (plan[0]?.kind !== 'port' || plan[0].port !== 1) return 'the first step is not port 1';
  const corners = plan.filter((step) => step.kind === 'corner').length;
  if (corners !== 4) return `a rectangle has 4 corners, not ${corners}`;
  const order = plan
    .flatMap((step) =>
      step.kind === 'port' ? [String(step.port)] : step.kind === 'resistor' ? ['resistor'] : [],
    )
    .join(', ');
  if (order !== '1, 2, resistor, 3' && order !== '1, 3, resistor, 2') {
    return `the ring passes ${order}, not port 1 and then the resistor between ports 2 and 3`;
  }
  return null;
}
