<script lang="ts">
  import { MODEL_NAMES } from '../components/format.js';
  import Panel from '../components/panel.svelte';
  import { bench } from '../state/bench.svelte.js';
  import ChecksTable from './checks-table.svelte';
  import { verdictOf } from './verdict.js';

  const { checks, network, stale } = $derived(bench.ring);
  const verdict = $derived(verdictOf(checks));
</script>

<Panel title="Pass or fail" note={MODEL_NAMES[network.model]} area="limits">
  <p class="note {bench.problem ? 'warn' : verdict.tone}" role="status" aria-label="Verdict">
    {bench.problem ? 'These figures are of the last good design, not of this specification.' : verdict.full}
  </p>
  <ChecksTable {checks} />
  <p class="muted" hidden={Boolean(bench.problem)}>
    {#if network.model === 'full-wave'}
      From the full-wave solution of this very copper.
    {:else if stale}
      The copper has changed since its full-wave solution. Verify it again before you etch it.
    {:else}
      The circuit model is an estimate. Verify the copper with the full-wave solver before you etch it.
    {/if}
  </p>
</Panel>

<style>
  p {
    margin: 0 8px;
  }

  .note {
    padding-block: 4px;
    font-weight: 500;
  }

  .muted {
    margin-block: 5px;
    font-size: 11px;
  }
</style>
