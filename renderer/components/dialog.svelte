<script lang="ts">
  import type { Snippet } from 'svelte';
  import IconButton from './icon-button.svelte';

  interface Props {
    title: string;
    widthPx?: number;
    /** The dialog is modal while it is mounted: unmount it here. */
    onclose: () => void;
    children: Snippet;
    /** The buttons along the bottom. */
    actions?: Snippet;
  }

  const { title, widthPx = 440, onclose, children, actions }: Props = $props();

  function modal(dialog: HTMLDialogElement): () => void {
    const opener = document.activeElement as HTMLElement | null;
    dialog.showModal();
    return () => {
      dialog.close();
      opener?.focus();
    };
  }
</script>

<dialog {@attach modal} aria-label={title} style:width="{widthPx}px" oncancel={onclose}>
  <h2>{title}</h2>
  <div class="body">{@render children()}</div>
  {#if actions}<div class="actions row">{@render actions()}</div>{/if}
  <div class="close"><IconButton icon="close" label="Close" onclick={onclose} /></div>
</dialog>

<style>
  dialog {
    max-width: calc(100vw - 32px);
    max-height: calc(100vh - 32px);
    padding: 0;
    border: 1px solid var(--line-strong);
    border-radius: 9px;
    background: var(--panel);
    box-shadow: var(--shadow);
    color: var(--text);
  }

  dialog[open] {
    display: flex;
    flex-direction: column;
  }

  dialog::backdrop {
    background: rgb(8 10 14 / 0.45);
  }

  h2 {
    padding: 12px 44px 8px 14px;
    font-size: 14px;
  }

  .body {
    min-height: 0;
    padding: 2px 14px 14px;
    overflow: auto;
  }

  .actions {
    justify-content: flex-end;
    padding: 10px 14px;
    border-top: 1px solid var(--line);
  }

  .close {
    position: absolute;
    top: 10px;
    right: 10px;
  }
</style>
