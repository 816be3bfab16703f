<!-- Ties the document to the host: menus, shortcuts, title, dropped files, closing and recovery. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { host, type ShellEvent } from '../host/host.js';
  import type { Command, CommandMenus } from './commands.js';
  import { doc } from './document.svelte.js';
  import { receiveDrop } from './drops.js';
  import { closeWindow, openProject } from './files.js';
  import PromptLayer from './prompt-layer.svelte';
  import { prompts } from './prompts.svelte.js';
  import { recent } from './recent.svelte.js';
  import { offerRecovery, updateRecovery } from './recovery.js';
  import { matchesShortcut } from './shortcuts.js';

  const { menus }: { menus: CommandMenus } = $props();

  const commands = $derived(Object.values(menus).flat());
  /** As text, which leaves out the actions and changes only when a menu does. */
  const menuText = $derived(JSON.stringify(menus));
  const inDialog = (): boolean => document.querySelector('dialog[open]') !== null;

  function run(command: Command | undefined): void {
    if (!command || command.enabled === false || inDialog()) return;
    // A field commits what has been typed when it loses the focus.
    const field = document.activeElement;
    if (field instanceof HTMLInputElement) {
      field.blur();
      field.focus();
    }
    command.run();
  }

  function onkeydown(event: KeyboardEvent): void {
    const command = matchesShortcut(event, 'CmdOrCtrl+Y')
      ? commands.find(({ id }) => id === 'redo')
      : commands.find(({ shortcut }) => shortcut && matchesShortcut(event, shortcut));
    if (!command || command.enabled === false || event.defaultPrevented) return;
    event.preventDefault();
    run(command);
  }

  function onShellEvent(event: ShellEvent): void {
    if (event.kind === 'command') run(commands.find(({ id }) => id === event.id));
    else if (event.kind === 'open') void openProject(event.path);
    else if (prompts.questions.length === 0) void closeWindow();
  }

  function ondrop(event: DragEvent): void {
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length === 0) return;
    event.preventDefault();
    if (!inDialog()) receiveDrop(files);
  }

  function ondragover(event: DragEvent): void {
    if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
  }

  $effect(() => host.setMenus(JSON.parse(menuText)));

  $effect(() => {
    const title = `${doc.dirty ? '• ' : ''}${doc.name} – Balunsmith`;
    host.showDocument({ title, path: doc.place?.path ?? null, dirty: doc.dirty });
  });

  $effect(() => {
    void doc.project;
    updateRecovery();
  });

  onMount(async () => {
    await recent.refresh();
    await offerRecovery();
    host.listen(onShellEvent);
  });
</script>

<svelte:window {onkeydown} {ondrop} {ondragover} />

<PromptLayer />
