import { exportFiles } from './export-files.js';
import type { Handlers } from './ipc.js';
import type { MainWindow } from './main-window.js';
import { setMenus } from './menus.js';
import type { ProjectFiles } from './project-files.js';
import { readRecovery, writeRecovery } from './recovery.js';

export function createHandlers(window: MainWindow, projects: ProjectFiles): Handlers {
  return {
    openProject: ({ path }) => projects.open(path),
    openDropped({ path }) {
      projects.allowReading(path);
      return projects.read(path);
    },
    rememberProject: ({ path }) => projects.remember(path),
    recentProjects: () => projects.recent(),
    saveProject: ({ path, file }) => projects.save(path, file),
    saveFiles: (files) => exportFiles(window.native, files),
    readRecovery,
    writeRecovery,
    showDocument: (state) => window.showDocument(state),
    setMenus: (menus) => setMenus(menus, (id) => window.send({ kind: 'command', id })),
    listen: () => window.startSending(),
    close: () => window.closeNow(),
  };
}
