<script lang="ts">
  import type { Snippet } from 'svelte';
  import Icon from '../components/icon.svelte';

  interface Props {
    title: string;
    /** Shown while the section is folded. */
    summary?: string;
    open?: boolean;
    children: Snippet;
  }

  let { title, summary, open = false, children }: Props = $props();
</script>

<details bind:open>
  <summary class="row"><Icon name="down" /><b>{title}</b><span class="muted">{summary}</span></summary>
  <div class="stack" role="group" aria-label={title}>{@render children()}</div>
</details>

<style>
  details {
    border-top: 1px solid var(--line);
  }

  summary {
    gap: 3px;
    height: 29px;
    padding: 0 10px 0 6px;
    cursor: pointer;
    user-select: none;
  }

  summary:hover {
    background: var(--raised);
  }

  details:not([open]) summary :global(svg) {
    rotate: -90deg;
  }

  b {
    font-weight: 600;
    white-space: nowrap;
  }

  span {
    flex: 1;
    padding-left: 6px;
    overflow: hidden;
    font-size: 11px;
    text-align: right;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  [open] span {
    display: none;
  }

  div {
    gap: 3px;
    padding: 1px 10px 9px;
  }
</style>
