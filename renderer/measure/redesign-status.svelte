<script lang="ts">
  import { short } from '../components/format.js';
  import { doc } from '../document/document.svelte.js';
  import JobStatus from '../jobs/job-status.svelte';
  import { fitting } from './fitting.svelte.js';
</script>

<JobStatus job={fitting.redesignJob} />
{#if fitting.redesigned}
  <p class="note pass" role="status" aria-label="Re-design">
    Re-designed for εr {short(doc.spec.laminate.er)}. Undo brings the earlier design back.
  </p>
  {#each fitting.redesigned as warning (warning)}<p class="note warn">{warning}</p>{/each}
{/if}
