<script lang="ts">
  import type { Source } from '../plot/sources.js';
  import ResponsePlots from '../verify/response-plots.svelte';
  import SearchPanel from './search-panel.svelte';
  import TunePanel from './tune-panel.svelte';
  import { tuning } from './tuning.svelte.js';
  import YieldPanel from './yield-panel.svelte';
  import { yieldStudy } from './yield.svelte.js';

  const sources = $derived.by((): Source[] => {
    const { balun, trial, result } = tuning;
    const own: Source = { label: result ? 'After' : balun.label, network: balun.network, role: 'main' };
    if (trial)
      return [
        { label: 'Trial', network: trial, role: 'main' },
        { ...own, label: balun.label, role: 'second' },
      ];
    return result ? [own, { label: 'Before', network: result.before, role: 'second' }] : [own];
  });
</script>

<div class="view">
  <SearchPanel />
  <TunePanel />
  <YieldPanel />
  <ResponsePlots {sources} spreads={yieldStudy.spreads} />
</div>

<style>
  .view {
    grid-template:
      'search tune yield' clamp(330px, 44%, 430px)
      'through match phase' minmax(0, 1fr)
      / minmax(0, 1fr) minmax(340px, 1fr) minmax(0, 1fr);
  }
</style>
