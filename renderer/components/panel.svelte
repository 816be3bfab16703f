<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    /** Said quietly after the title: a unit, or the model behind the figures. */
    note?: string;
    tools?: Snippet;
    /** `fill` stretches a drawing; `scroll` suits a table; `padded` scrolls a stack of text and fields. */
    body?: 'fill' | 'scroll' | 'padded';
    /** The panel's `grid-area` in its view. */
    area?: string;
    children: Snippet;
  }

  const { title, note, tools, body = 'scroll', area, children }: Props = $props();
</script>

<section aria-label={title} style:grid-area={area}>
  <header class="row">
    <h2>{title}</h2>
    <span class="muted" title={note}>{note}</span>
    {#if tools}<div class="tools">{@render tools()}</div>{/if}
  </header>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (what scrolls must be within the keyboard's reach) -->
  <div class="body {body}" tabindex={body === 'fill' ? undefined : 0}>{@render children()}</div>
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
    border: 1px solid var(--line);
    border-radius: 7px;
    background: var(--panel);
  }

  header {
    flex: none;
    height: 31px;
    padding: 0 4px 0 8px;
    white-space: nowrap;
  }

  span {
    flex: 1;
    overflow: hidden;
    text-overflow: ellipsis;
  }

  .tools {
    display: flex;
    align-items: center;
    gap: 2px;
  }

  .body {
    position: relative;
    flex: 1 1 auto;
    min-height: 0;
    overflow: auto;
    border-radius: 0 0 6px 6px;
  }

  .fill,
  .padded {
    display: flex;
    flex-direction: column;
  }

  .fill {
    overflow: visible;
  }

  .padded {
    gap: 4px;
    padding: 1px 8px 8px;
  }
</style>
