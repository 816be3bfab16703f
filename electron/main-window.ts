import { join } from 'node:path';
import { BrowserWindow, dialog, Menu, nativeTheme, screen, type Rectangle } from 'electron';
import { APP_URL } from './app-protocol.js';
import { EVENT_CHANNEL } from './channels.js';
import type { Argument, ShellEvent } from './contract.js';
import { readSettings, updateSettings } from './settings.js';

/** The remembered bounds, unless their screen has gone. */
function startingBounds(remembered: Rectangle | undefined): Partial<Rectangle> {
  if (remembered) {
    const { x, y, width, height } = screen.getDisplayMatching(remembered).workArea;
    const [middle, top] = [remembered.x + remembered.width / 2, remembered.y];
    if (middle >= x && middle < x + width && top >= y - 16 && top < y + height - 64) return remembered;
  }
  const { width, height } = screen.getPrimaryDisplay().workAreaSize;
  return { width: Math.min(width, 1440), height: Math.min(height, 900) };
}

/** The app's one window. Events wait until its page is listening. */
export class MainWindow {
  private window: BrowserWindow | null = null;
  private waiting: ShellEvent[] | null = [];
  private dirty = false;
  private hung = false;

  get native(): BrowserWindow {
    if (!this.window) throw new Error('The window is not open.');
    return this.window;
  }

  async open(): Promise<void> {
    const remembered = readSettings().window;
    Menu.setApplicationMenu(null);
    const window = new BrowserWindow({
      ...startingBounds(remembered?.bounds),
      minWidth: 1024,
      minHeight: 640,
      show: false,
      title: 'Balunsmith',
      icon: join(__dirname, 'icon.png'),
      backgroundColor: nativeTheme.shouldUseDarkColors ? '#101318' : '#eceef1',
      webPreferences: {
        preload: join(__dirname, 'preload.cjs'),
        contextIsolation: true,
        sandbox: true,
        nodeIntegration: false,
        spellcheck: false,
      },
    });
    this.window = window;
    window.once('ready-to-show', () => {
      if (remembered?.maximised) window.maximize();
      window.show();
    });
    window.on('close', (event) => {
      updateSettings({ window: { bounds: window.getNormalBounds(), maximised: window.isMaximized() } });
      // A hung page cannot ask about its changes, but it has left a recovery copy.
      if (!this.dirty || this.hung) return;
      event.preventDefault();
      this.send({ kind: 'close' });
    });
    window.on('closed', () => (this.window = null));
    window.on('unresponsive', () => (this.hung = true));
    window.on('responsive', () => (this.hung = false));
    window.webContents.on('render-process-gone', (_event, { reason }) => void this.offerReload(reason));
    await window.loadURL(APP_URL);
  }

  send(event: ShellEvent): void {
    if (this.waiting) this.waiting.push(event);
    else this.window?.webContents.send(EVENT_CHANNEL, event);
  }

  startSending(): void {
    const events = this.waiting ?? [];
    this.waiting = null;
    events.forEach((event) => this.send(event));
  }

  showDocument({ path, dirty }: Argument<'showDocument'>): void {
    this.dirty = dirty;
    if (process.platform !== 'darwin') return;
    this.native.setRepresentedFilename(path ?? '');
    this.native.setDocumentEdited(dirty);
  }

  raise(): void {
    if (this.window?.isMinimized()) this.window.restore();
    this.window?.focus();
  }

  closeNow(): void {
    this.dirty = false;
    this.window?.close();
  }

  private async offerReload(reason: string): Promise<void> {
    this.waiting = [];
    this.dirty = false;
    if (!this.window || reason === 'clean-exit') return;
    const { response } = await dialog.showMessageBox(this.window, {
      type: 'error',
      message: 'The window stopped working.',
      detail: `Cause: ${reason}. Unsaved changes can be recovered when it opens again.`,
      buttons: ['Reopen', 'Quit'],
    });
    if (response === 0) this.window?.reload();
    else this.closeNow();
  }
}
