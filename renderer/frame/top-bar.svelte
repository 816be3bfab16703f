<script lang="ts">
  import iconUrl from '../../assets/icon.svg';
  import IconButton from '../components/icon-button.svelte';
  import Menu, { type MenuItem } from '../components/menu.svelte';
  import Segmented from '../components/segmented.svelte';
  import { editCommands, fileCommands, shortcutLabel, type Command } from '../document/commands.js';
  import { host } from '../host/host.js';
  import { LENGTH_UNITS, lengthUnit } from '../state/preferences.svelte.js';
  import { view } from '../state/view.svelte.js';
  import { exportCommand, themeCommands } from './menus.js';
  import { VIEWS } from './views.js';

  const exporting = $derived(exportCommand());

  function item({ label, shortcut, checked, run }: Command): MenuItem {
    return { label, hint: checked ? '✓' : shortcutLabel(shortcut), run };
  }

  function onkeydown(event: KeyboardEvent, index: number): void {
    const to = { ArrowLeft: index - 1, ArrowRight: (index + 1) % VIEWS.length, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    view.current = VIEWS.at(to)!.id;
    document.getElementById(`tab-${view.current}`)?.focus();
  }
</script>

<header>
  <div class="row brand">
    <img src={iconUrl} alt="" width="20" height="20" />
    <h1>Balunsmith</h1>
    {#if host.kind === 'browser'}<Menu label="File" align="left" items={fileCommands().map(item)} />{/if}
    {#each editCommands() as { id, label, enabled, run } (id)}
      <IconButton icon={id === 'undo' ? 'undo' : 'redo'} {label} disabled={!enabled} onclick={run} />
    {/each}
  </div>
  <div class="row">
    <div role="tablist" aria-label="Views">
      {#each VIEWS as { id, label }, index (id)}
        {@const selected = view.current === id}
        <button
          id="tab-{id}"
          role="tab"
          aria-selected={selected}
          aria-controls="view"
          tabindex={selected ? 0 : -1}
          title={shortcutLabel(`CmdOrCtrl+${index + 1}`)}
          onclick={() => (view.current = id)}
          onkeydown={(event) => onkeydown(event, index)}
        >
          {label}
        </button>
      {/each}
    </div>
    <Segmented
      label="Length unit"
      value={lengthUnit.current}
      options={LENGTH_UNITS.map((unit) => ({ value: unit, label: unit }))}
      onchange={(unit) => (lengthUnit.current = unit)}
    />
    <Menu label="Theme" icon="theme" items={themeCommands().map(item)} />
    <button
      class="primary"
      disabled={!exporting.enabled}
      title={shortcutLabel(exporting.shortcut)}
      onclick={exporting.run}
    >
      {exporting.label}
    </button>
  </div>
</header>

<style>
  header {
    display: grid;
    grid-column: 1 / -1;
    grid-template-columns: var(--side-width) 1fr;
    height: 40px;
    padding-right: var(--gap);
    border-bottom: 1px solid var(--line);
    background: var(--panel);
  }

  .brand {
    gap: 0;
    padding: 0 6px 0 10px;
  }

  h1 {
    flex: 1;
    margin-left: 7px;
    font-size: 13px;
  }

  [role='tablist'] {
    display: flex;
    flex: 1;
    align-self: stretch;
    padding-left: var(--gap);
  }

  [role='tab'] {
    height: auto;
    padding: 2px clamp(7px, 1vw, 14px) 0;
    border: 0;
    border-bottom: 2px solid transparent;
    border-radius: 0;
    color: var(--muted);
    font-size: 13px;
    font-weight: 500;
  }

  [aria-selected='true'] {
    border-color: var(--accent);
    color: var(--text);
  }
</style>
