<script lang="ts">
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import Icon, { type IconName } from './icon.svelte';

  const { icon, label, ...rest }: { icon: IconName; label: string } & HTMLButtonAttributes = $props();
</script>

<button class="quiet" type="button" aria-label={label} title={label} {...rest}><Icon name={icon} /></button>
