import { existsSync } from 'node:fs';
import { basename, extname } from 'node:path';
import { dialog, type BrowserWindow, type FileFilter } from 'electron';

/** True when none of the files exists, or the user agrees to replace those that do. */
export async function mayReplace(window: BrowserWindow, paths: string[]): Promise<boolean> {
  const existing = paths.filter((path) => existsSync(path));
  if (existing.length === 0) return true;
  const { response } = await dialog.showMessageBox(window, {
    type: 'warning',
    message: existing.length === 1 ? 'Replace this file?' : 'Replace these files?',
    detail: existing.map((path) => basename(path)).join('\n'),
    buttons: ['Replace', 'Cancel'],
    defaultId: 1,
    cancelId: 1,
  });
  return response === 0;
}

export async function askSavePath(
  window: BrowserWindow,
  suggested: string,
  filters: FileFilter[],
): Promise<string | null> {
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: suggested,
    filters,
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  });
  if (canceled || !filePath) return null;
  // Linux dialogs add no extension. A dot followed by a digit is a frequency, as in "balun 2.45".
  if (/^\.[a-z][a-z\d]*$/i.test(extname(filePath))) return filePath;
  const completed = filePath + extname(suggested);
  return (await mayReplace(window, [completed])) ? completed : null;
}
