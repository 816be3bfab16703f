import { app, Menu, type MenuItemConstructorOptions } from 'electron';
import type { MenuItem, Menus } from './contract.js';

type Template = MenuItemConstructorOptions[];

const SEPARATOR = { type: 'separator' } as const;

type Run = (id: string) => void;

function toItem(
  { id, label, shortcut, enabled = true, checked }: MenuItem,
  run: Run,
): MenuItemConstructorOptions {
  return {
    id,
    // A single ampersand would mark a mnemonic.
    label: label.replaceAll('&', '&&'),
    accelerator: shortcut,
    enabled,
    ...(checked !== undefined && { type: 'checkbox', checked }),
    click: () => run(id),
  };
}

function toTemplate(items: MenuItem[], run: Run): Template {
  return items.flatMap((item): Template => {
    if (!item.submenu) return [...(item.separatorBefore ? [SEPARATOR] : []), toItem(item, run)];
    const group = items.filter(({ submenu }) => submenu === item.submenu);
    return item === group[0]
      ? [{ label: item.submenu, submenu: group.map((each) => toItem(each, run)) }]
      : [];
  });
}

/** The window owns its commands; this adds the ones that belong to the system. */
export function setMenus({ file, edit, view }: Menus, run: Run): void {
  const mac = process.platform === 'darwin';
  const template: Template = [
    { label: '&File', submenu: [...toTemplate(file, run), SEPARATOR, { role: mac ? 'close' : 'quit' }] },
    {
      label: '&Edit',
      submenu: [
        ...toTemplate(edit, run),
        SEPARATOR,
        { role: 'cut' },
        { role: 'copy' },
        { role: 'paste' },
        { role: 'selectAll' },
      ],
    },
    {
      label: '&View',
      submenu: [
        ...toTemplate(view, run),
        SEPARATOR,
        { role: 'zoomIn' },
        { role: 'zoomOut' },
        { role: 'resetZoom' },
        { role: 'togglefullscreen' },
      ],
    },
  ];
  app.setAboutPanelOptions({ applicationName: app.name, applicationVersion: app.getVersion() });
  const full: Template = mac
    ? [{ role: 'appMenu' }, ...template, { role: 'windowMenu' }]
    : [...template, { label: '&Help', submenu: [{ role: 'about' }] }];
  Menu.setApplicationMenu(Menu.buildFromTemplate(full));
}
