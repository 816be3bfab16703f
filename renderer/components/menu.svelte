<script lang="ts" module>
  export interface MenuItem {
    label: string;
    hint?: string;
    run: () => unknown;
  }
</script>

<script lang="ts">
  import { tick } from 'svelte';
  import Icon, { type IconName } from './icon.svelte';

  interface Props {
    label: string;
    /** Shown in place of the label. */
    icon?: IconName;
    align?: 'left' | 'right';
    items: MenuItem[];
  }

  const { label, icon, align = 'right', items }: Props = $props();

  let open = $state(false);
  let root: HTMLElement;
  let opener: HTMLElement;

  const entries = (): HTMLElement[] => [...root.querySelectorAll<HTMLElement>('[role=menuitem]')];

  async function toggle(): Promise<void> {
    open = !open;
    await tick();
    entries()[0]?.focus();
  }

  function close(): void {
    opener.focus();
    open = false;
  }

  function onkeydown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
      const all = entries();
      all.at((all.indexOf(event.target as HTMLElement) + step) % all.length)?.focus();
    } else if (event.key === 'Escape') close();
    else return;
    event.preventDefault();
    event.stopPropagation();
  }
</script>

<div
  class="root"
  bind:this={root}
  onfocusout={(event) => (open &&= root.contains(event.relatedTarget as Node | null))}
>
  <button
    class="quiet"
    bind:this={opener}
    aria-label={label}
    title={icon && label}
    aria-haspopup="menu"
    aria-expanded={open}
    onclick={toggle}
  >
    {#if icon}<Icon name={icon} />{:else}{label}<Icon name="down" />{/if}
  </button>
  {#if open}
    <div class={align} role="menu" aria-label={label} tabindex="-1" {onkeydown}>
      {#each items as item, index (index)}
        <button
          class="quiet"
          role="menuitem"
          tabindex="-1"
          onclick={() => {
            close();
            item.run();
          }}
        >
          {item.label}<span class="muted">{item.hint}</span>
        </button>
      {/each}
    </div>
  {/if}
</div>

<style>
  .root {
    position: relative;
    display: flex;
  }

  [role='menu'] {
    position: absolute;
    z-index: 10;
    top: 100%;
    display: grid;
    min-width: 130px;
    padding: 4px;
    border: 1px solid var(--line);
    border-radius: 7px;
    background: var(--panel);
    box-shadow: var(--shadow);
  }

  .right {
    right: 0;
  }

  [role='menu'] button {
    justify-content: space-between;
    gap: 24px;
    color: var(--text);
  }
</style>
