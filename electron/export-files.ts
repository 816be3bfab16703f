import { dirname, extname, join } from 'node:path';
import { app, dialog, type BrowserWindow } from 'electron';
import writeFileAtomic from 'write-file-atomic';
import type { NamedFile } from './contract.js';
import { askSavePath, mayReplace } from './dialogs.js';
import { readSettings, updateSettings } from './settings.js';

async function askPaths(window: BrowserWindow, names: string[]): Promise<string[] | null> {
  const folder = readSettings().exportFolder ?? app.getPath('home');
  if (names.length === 1) {
    const extension = extname(names[0]).slice(1);
    const filters = [{ name: `${extension.toUpperCase()} file`, extensions: [extension] }];
    const path = await askSavePath(window, join(folder, names[0]), filters);
    return path ? [path] : null;
  }
  const { canceled, filePaths } = await dialog.showOpenDialog(window, {
    title: `Choose a folder for ${names.length} files`,
    buttonLabel: 'Export here',
    defaultPath: folder,
    properties: ['openDirectory', 'createDirectory'],
  });
  if (canceled) return null;
  const paths = names.map((name) => join(filePaths[0], name));
  return (await mayReplace(window, paths)) ? paths : null;
}

/** Returns the folder that they went to. */
export async function exportFiles(window: BrowserWindow, files: NamedFile[]): Promise<string | null> {
  const paths = await askPaths(
    window,
    files.map(({ name }) => name),
  );
  if (!paths) return null;
  for (const [k, path] of paths.entries()) await writeFileAtomic(path, Buffer.from(files[k].bytes));
  const exportFolder = dirname(paths[0]);
  updateSettings({ exportFolder });
  return exportFolder;
}
