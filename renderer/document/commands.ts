import type { MenuItem, Menus } from '../host/host.js';
import { doc } from './document.svelte.js';
import { newProject, openProject, saveProject } from './files.js';
import { recent } from './recent.svelte.js';

export { shortcutLabel } from './shortcuts.js';

/** One action, as a menu item and a shortcut. */
export type Command = MenuItem & { run: () => unknown };

export type CommandMenus = Record<keyof Menus, Command[]>;

export function fileCommands(): Command[] {
  return [
    { id: 'new', label: 'New', shortcut: 'CmdOrCtrl+N', run: () => newProject() },
    { id: 'open', label: 'Open…', shortcut: 'CmdOrCtrl+O', run: () => openProject() },
    ...recent.places.map(({ path }, index) => ({
      id: `recent-${index}`,
      label: path ?? '',
      submenu: 'Open Recent',
      run: () => openProject(path),
    })),
    { id: 'save', label: 'Save', shortcut: 'CmdOrCtrl+S', separatorBefore: true, run: () => saveProject() },
    {
      id: 'save-as',
      label: 'Save As…',
      shortcut: 'CmdOrCtrl+Shift+S',
      run: () => saveProject({ askWhere: true }),
    },
  ];
}

export function editCommands(): Command[] {
  return [
    { id: 'undo', label: 'Undo', shortcut: 'CmdOrCtrl+Z', enabled: doc.canUndo, run: () => doc.undo() },
    { id: 'redo', label: 'Redo', shortcut: 'CmdOrCtrl+Shift+Z', enabled: doc.canRedo, run: () => doc.redo() },
  ];
}
