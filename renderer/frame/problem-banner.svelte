<script lang="ts">
  import Icon from '../components/icon.svelte';
  import { doc } from '../document/document.svelte.js';
  import { search } from '../optimise/search.svelte.js';
  import { bench } from '../state/bench.svelte.js';
  import { view } from '../state/view.svelte.js';

  const searching = $derived(search.job.running);
  const searchButton = $derived(view.current !== 'optimise');
</script>

{#if searching && (bench.problem?.field === 'ring.fixed' || (!bench.problem && bench.design.rescaled))}
  <div class="note warn row" role="status" aria-label="Scaled ring">
    <Icon name="warning" />
    <p>
      <strong>Searching for a compact ring that suits this specification.</strong>
      Until then the {bench.problem ? 'last good design is shown' : 'earlier one is shown, scaled'}.
    </p>
  </div>
{:else if bench.problem}
  <div class="note fail row" role="alert" aria-label="Cannot be built">
    <Icon name="warning" />
    <p><strong>This cannot be built, so the last good design is shown.</strong> {bench.problem.text}</p>
    {#if searchButton && bench.problem.field.startsWith('ring')}<button
        onclick={() => (view.current = 'optimise')}
      >
        Search…
      </button>{/if}
    {#if doc.canUndo}<button onclick={() => doc.undo()}>Undo the edit</button>{/if}
  </div>
{:else if bench.design.rescaled}
  <div class="note warn row" role="status" aria-label="Scaled ring">
    <Icon name="warning" />
    <p>
      This ring was made for another frequency, impedance or laminate, and has only been scaled. A new search
      will suit it better.
    </p>
    {#if searchButton}<button onclick={() => (view.current = 'optimise')}>Search…</button>{/if}
  </div>
{/if}

<style>
  div {
    margin: var(--gap) var(--gap) 0;
    min-height: 34px;
    padding: 4px 4px 4px 9px;
    border: 1px solid;
  }

  p {
    flex: 1;
  }

  button {
    color: var(--text);
  }
</style>
