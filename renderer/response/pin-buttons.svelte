<script lang="ts">
  import Icon from '../components/icon.svelte';
  import { overlays } from '../state/overlays.svelte.js';
</script>

{#if overlays.pins.length > 0}<button class="quiet" onclick={() => (overlays.pins = [])}>
    Clear pins
  </button>{/if}
<button class="quiet" title="Keep the present traces, to compare an edit with" onclick={() => overlays.pin()}>
  <Icon name="pin" />Pin
</button>
