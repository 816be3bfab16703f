<script lang="ts">
  import { RANGES } from '../../core/spec/ranges.js';
  import QuantityField from '../components/quantity-field.svelte';
  import FileRow from './file-row.svelte';
  import { testLines } from './test-lines.svelte.js';

  const lines = $derived(testLines.lines);
</script>

{#each lines as line, index (index)}
  <FileRow
    name={line.name}
    network={line.network}
    onremove={() => testLines.edit({ lines: lines.toSpliced(index, 1) })}
  />
  <QuantityField
    label="Length of line {index + 1}"
    hint="Only the difference between the two lengths counts"
    value={line.lengthMm}
    range={RANGES.any.lengthMm}
    onchange={(lengthMm, gesture) =>
      testLines.edit({ lines: lines.with(index, { ...line, lengthMm }) }, gesture)}
  />
{/each}
{#if lines.length < 2}
  <p class="note">
    Import two-port measurements of two lines that differ only in length. The connectors drop out. The
    comparison panel in the export dialog can carry such a pair.
  </p>
{:else}
  <QuantityField
    label="Line width"
    digits={4}
    value={testLines.widthMm}
    range={RANGES.any.widthMm}
    onchange={(widthMm, gesture) => testLines.edit({ widthMm }, gesture)}
  />
  <QuantityField
    label="Fit at"
    value={testLines.frequencyGhz}
    range={RANGES.any.frequencyGhz}
    onchange={(ghz) => (testLines.frequencyGhz = ghz)}
  />
  <p class="muted">
    Only the difference in length counts. Thickness, copper and roughness are the specification's.
  </p>
{/if}
