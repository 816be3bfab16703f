<script lang="ts">
  import { area, range } from 'd3';
  import { ENVELOPE_PEN } from './legend.js';
  import { indicesOver, type Envelope, type Mask, type Scale } from './series.js';

  const { x, y, masks, envelopes }: { x: Scale; y: Scale; masks: Mask[]; envelopes: Envelope[] } = $props();

  /** A limit at one frequency is drawn this wide. */
  const LEAST_WIDTH_PX = 14;

  function maskBox({ over, y: level, forbids }: Mask): {
    from: number;
    to: number;
    at: number;
    edge: number;
  } {
    const spare = Math.max(0, LEAST_WIDTH_PX - (x(over[1]) - x(over[0]))) / 2;
    const [bottom, top] = y.range();
    const at = y(level);
    const edge = forbids === 'above' ? Math.min(top, at) : Math.max(bottom, at);
    return { from: x(over[0]) - spare, to: x(over[1]) + spare, at, edge };
  }

  function envelopePath(envelope: Envelope): string | null {
    const [first, last] = indicesOver(envelope.x, x.domain());
    const shape = area<number>(
      (k) => x(envelope.x[k]),
      (k) => y(envelope.low[k]),
      (k) => y(envelope.high[k]),
    );
    return shape.defined((k) => Number.isFinite(envelope.low[k] + envelope.high[k])).digits(1)(
      range(first, last + 1),
    );
  }
</script>

{#each masks.map(maskBox) as { from, to, at, edge }, index (index)}
  <g data-mask>
    <path d="M{from} {at}H{to}V{edge}H{from}z" fill="var(--fail)" fill-opacity="0.06" />
    <path d="M{from} {at}H{to}" stroke="var(--fail)" stroke-opacity="0.75" />
    {#if masks[index].label}<text
        x={Math.min(to, x.range()[1]) - 3}
        y={at + 11}
        text-anchor="end"
        fill="var(--fail)"
        font-size="10"
      >
        {from < x.range()[1] ? masks[index].label : ''}
      </text>{/if}
  </g>
{/each}
{#each envelopes as envelope, index (index)}
  <path
    d={envelopePath(envelope)}
    fill={envelope.colour}
    fill-opacity={ENVELOPE_PEN.opacity}
    data-envelope={envelope.name}
  />
{/each}
