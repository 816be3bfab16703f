<script lang="ts">
  import BoardFiles from './board-files.svelte';
  import BoardView from './board-view.svelte';
  import FilesPanel from './files-panel.svelte';
  import { importing } from './importing.svelte.js';
  import LineFiles from './line-files.svelte';
  import LinesView from './lines-view.svelte';
  import { measured } from './measured.svelte.js';

  const board = $derived(importing.specimen === 'lines' ? null : measured[importing.specimen]);
</script>

<div class="view" class:lines={!board}>
  <FilesPanel>
    {#if board}<BoardFiles {board} />{:else}<LineFiles />{/if}
  </FilesPanel>
  {#if board}<BoardView {board} />{:else}<LinesView />{/if}
</div>

<style>
  .view {
    grid-template:
      'files checks fit' clamp(310px, 40%, 380px)
      'through match phase' minmax(0, 1fr)
      / minmax(0, 1fr) minmax(340px, 1fr) minmax(0, 1fr);
  }

  .lines {
    grid-template:
      'files permittivity' minmax(0, 1fr)
      'fit loss' minmax(0, 1fr)
      / minmax(320px, 1fr) minmax(0, 2fr);
  }
</style>
