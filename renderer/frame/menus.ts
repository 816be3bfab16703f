import { editCommands, fileCommands, type Command, type CommandMenus } from '../document/commands.js';
import { bench } from '../state/bench.svelte.js';
import { overlays } from '../state/overlays.svelte.js';
import { LENGTH_UNITS, lengthUnit, theme, THEMES } from '../state/preferences.svelte.js';
import { view } from '../state/view.svelte.js';
import { VIEWS } from './views.js';

const THEME_LABELS = { system: 'System Theme', light: 'Light Theme', dark: 'Dark Theme' };
const UNIT_LABELS = { mm: 'Millimetres', mil: 'Mils' };

/** What is on screen beside a problem is an earlier design, which must not go out under this specification. */
export function exportCommand(): Command {
  return {
    id: 'export',
    label: 'Export…',
    shortcut: 'CmdOrCtrl+E',
    separatorBefore: true,
    enabled: !bench.problem,
    run: () => bench.problem ?? (view.dialog = 'export'),
  };
}

function choiceCommands<Choice extends string>(
  setting: { current: Choice },
  choices: readonly Choice[],
  labels: Record<Choice, string>,
): Command[] {
  return choices.map((choice, index) => ({
    id: `prefer-${choice}`,
    label: labels[choice],
    checked: setting.current === choice,
    separatorBefore: index === 0,
    run: () => (setting.current = choice),
  }));
}

export function themeCommands(): Command[] {
  return choiceCommands(theme, THEMES, THEME_LABELS);
}

export function menus(): CommandMenus {
  const tabs = VIEWS.map(({ id, label }, index) => ({
    id: `view-${id}`,
    label,
    shortcut: `CmdOrCtrl+${index + 1}`,
    checked: view.current === id,
    run: () => (view.current = id),
  }));
  return {
    file: [...fileCommands(), exportCommand()],
    edit: editCommands(),
    view: [
      ...tabs,
      {
        id: 'pin',
        label: 'Pin Traces',
        shortcut: 'CmdOrCtrl+K',
        separatorBefore: true,
        run: () => overlays.pin(),
      },
      ...choiceCommands(lengthUnit, LENGTH_UNITS, UNIT_LABELS),
      ...themeCommands(),
      {
        id: 'shortcuts',
        label: 'Mouse and Keyboard',
        shortcut: 'F1',
        separatorBefore: true,
        run: () => (view.dialog = 'shortcuts'),
      },
    ],
  };
}
