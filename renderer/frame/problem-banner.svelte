<script lang="ts">
  import Icon from '../components/icon.svelte';
  import { doc } from '../document/document.svelte.js';
  import { bench } from '../state/bench.svelte.js';
  import { view } from '../state/view.svelte.js';

  const searchButton = $derived(view.current !== 'optimise');
</script>

{#if bench.problem}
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
{:else if bench.design.rescaled && searchButton}
  <div class="note warn row" role="status" aria-label="Scaled ring">
    <Icon name="warning" />
    <p>
      This ring was made for another frequency, impedance or laminate, and has only been scaled. A new search
      will suit it better.
    </p>
    <button onclick={() => (view.current = 'optimise')}>Search…</button>
  </div>
{/if}

<style>
  div {
    margin: var(--gap) var(--gap) 0;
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
