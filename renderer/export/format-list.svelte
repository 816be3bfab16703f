<script lang="ts">
  import { EXPORT_KINDS, EXPORT_SWITCHES } from '../../core/export/kinds.js';
  import CheckField from '../components/check-field.svelte';
  import { choices } from './choices.svelte.js';

  const id = $props.id();
  const switches = $derived(
    new Set(EXPORT_KINDS.flatMap((info) => (choices.kinds.includes(info.kind) ? info.switches : []))),
  );
</script>

<fieldset>
  <legend>Formats</legend>
  {#each EXPORT_KINDS as { kind, label, description } (kind)}
    <div class="format">
      <input
        id="{id}-{kind}"
        type="checkbox"
        value={kind}
        bind:group={choices.kinds}
        aria-describedby="{id}-{kind}-about"
      />
      <label for="{id}-{kind}">{label}</label>
      <span id="{id}-{kind}-about" class="muted">{description}</span>
    </div>
  {/each}
</fieldset>

{#if switches.size > 0}
  <fieldset>
    <legend>Options</legend>
    {#each switches as name (name)}
      <CheckField
        label={EXPORT_SWITCHES[name]}
        checked={choices.switches[name] ?? false}
        onchange={(on) => (choices.switches[name] = on)}
      />
    {/each}
  </fieldset>
{/if}

<style>
  fieldset {
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }

  legend {
    padding: 6px 0 2px;
    font-weight: 600;
  }

  .format {
    display: grid;
    grid-template-columns: auto 1fr;
    align-items: center;
    gap: 0 6px;
    padding: 2px 0;
  }

  span {
    grid-column: 2;
    font-size: 11px;
  }
</style>
