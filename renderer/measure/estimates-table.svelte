<script lang="ts">
  import type { Estimate } from '../../core/measurement/estimate.js';
  import type { Laminate } from '../../core/spec/spec.js';
  import { fixed, UNKNOWN } from '../components/format.js';

  interface Props {
    designed: Laminate;
    fit: { er: Estimate; lossTangent: Estimate; overEtchMm?: Estimate };
  }

  const { designed, fit }: Props = $props();

  const WORDS = { well: 'Well', roughly: 'Roughly', not: 'Not' };
  const rows = $derived([
    { label: 'εr', was: designed.er, found: fit.er, scale: 1, decimals: 3 },
    { label: 'tan δ', was: designed.lossTangent, found: fit.lossTangent, scale: 1, decimals: 4 },
    ...(fit.overEtchMm
      ? [{ label: 'Etch, µm', was: 0, found: fit.overEtchMm, scale: 1000, decimals: 0 }]
      : []),
  ]);
</script>

<table class="data">
  <thead><tr><th>Value</th><th>Design</th><th>Fitted ± 1σ</th><th>Known</th></tr></thead>
  <tbody>
    {#each rows as { label, was, found, scale, decimals } (label)}
      <tr>
        <th scope="row" title={scale === 1 ? undefined : 'Over-etch on each edge'}>{label}</th>
        <td class="muted">{fixed(was, decimals)}</td>
        <td>
          {found.determined === 'not'
            ? UNKNOWN
            : `${fixed(scale * found.value, decimals)} ± ${fixed(scale * found.sigma, decimals)}`}
        </td>
        <td class:pass={found.determined === 'well'} class:fail={found.determined === 'not'}>
          {WORDS[found.determined]}
        </td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table.data :is(th, td) {
    padding: 0 3px;
  }
</style>
