const MAC = navigator.userAgent.includes('Macintosh');

/** Shortcuts are written as Electron accelerators: `CmdOrCtrl+Shift+S`. */
export function matchesShortcut(event: KeyboardEvent, shortcut: string): boolean {
  const parts = shortcut.toUpperCase().split('+');
  const key = parts.at(-1);
  // Digits go by position, and so do letters on a keyboard with no Latin ones.
  const byPosition = event.code.startsWith('Digit') || /^\P{ASCII}$/u.test(event.key);
  const pressed = byPosition ? event.code.replace(/^(Key|Digit)/, '') : event.key;
  return (
    pressed?.toUpperCase() === key &&
    (MAC ? event.metaKey : event.ctrlKey) === parts.includes('CMDORCTRL') &&
    event.shiftKey === parts.includes('SHIFT') &&
    event.altKey === parts.includes('ALT')
  );
}

export function shortcutLabel(shortcut = ''): string {
  if (!MAC) return shortcut.replace('CmdOrCtrl', 'Ctrl');
  return shortcut.replace('CmdOrCtrl+', '⌘').replace('Shift+', '⇧').replace('Alt+', '⌥');
}
