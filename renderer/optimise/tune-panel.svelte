<script lang="ts">
  import Panel from '../components/panel.svelte';
  import Segmented from '../components/segmented.svelte';
  import { verdictOf } from '../design/verdict.js';
  import JobStatus from '../jobs/job-status.svelte';
  import { bench } from '../state/bench.svelte.js';
  import ResultsTable from '../verify/results-table.svelte';
  import { subjectOptions } from '../verify/subjects.js';
  import { tuning } from './tuning.svelte.js';

  const { job } = tuning;
  const balun = $derived(tuning.balun);
  const result = $derived(tuning.result);
  const verdict = $derived(verdictOf(balun.checks));
  const solved = $derived(balun.network.model === 'full-wave');

  const columns = $derived(
    result
      ? [
          { label: 'Before', checks: result.checksBefore },
          { label: 'After', checks: balun.checks },
        ]
      : [{ label: solved ? 'Full-wave' : 'Circuit', checks: balun.checks }],
  );
</script>

<Panel title="Tune" note="full-wave" area="tune" body="padded">
  <div class="row controls">
    <button
      class="primary"
      disabled={job.running || Boolean(bench.problem)}
      onclick={() => tuning.tune(tuning.subject)}
    >
      Tune
    </button>
    {#if bench.reference}
      <Segmented
        label="Balun to tune"
        value={tuning.subject}
        options={subjectOptions()}
        onchange={(subject) => (tuning.subject = subject)}
      />
    {/if}
  </div>
  <JobStatus {job} />
  {#if !job.running}
    <p class="note {solved ? verdict.tone : ''}" role="status" aria-label="Tuning">
      {#if result?.binding}
        The best design found is kept. <strong>{result.binding.label}</strong> is the limit that binds. {verdict.full}
      {:else if solved}
        {balun.design.spec.ring.fixed?.tuned ? 'Tuned.' : 'Verified, not tuned.'} {verdict.full}
      {:else}
        Corrects the dimensions until the full-wave result meets the limits.
      {/if}
    </p>
  {/if}
  <ResultsTable {columns} />
</Panel>

<style>
  .controls {
    justify-content: space-between;
  }
</style>
