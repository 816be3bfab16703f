<script lang="ts">
  import { UNKNOWN } from '../components/format.js';
  import Icon from '../components/icon.svelte';

  const { pass }: { pass: boolean | null } = $props();
</script>

{#if pass === null}
  <span class="muted">{UNKNOWN}</span>
{:else}
  <span class={pass ? 'pass' : 'fail'}><Icon name={pass ? 'check' : 'close'} />{pass ? 'Pass' : 'Fail'}</span>
{/if}

<style>
  span {
    display: inline-flex;
    align-items: center;
    gap: 3px;
    vertical-align: top;
  }

  .fail {
    font-weight: 600;
  }
</style>
