import { contextBridge, ipcRenderer, webUtils } from 'electron';
import { EVENT_CHANNEL, REQUEST_CHANNEL } from './channels.js';
import type { Bridge } from './contract.js';

/** Electron before 29 has no `webUtils`, and puts the path on the file. */
function pathOf(file: File): string | undefined {
  return webUtils ? webUtils.getPathForFile(file) : (file as { path?: string }).path;
}

const bridge: Bridge = {
  request(name, argument) {
    if (String(name) === 'openDropped') throw new Error('A dropped path must come from a file.');
    return ipcRenderer.invoke(REQUEST_CHANNEL, name, argument);
  },
  async openDropped(file) {
    const path = pathOf(file);
    return path ? ipcRenderer.invoke(REQUEST_CHANNEL, 'openDropped', { path }) : null;
  },
  onEvent(listener) {
    ipcRenderer.on(EVENT_CHANNEL, (_sender, event) => listener(event));
  },
};

contextBridge.exposeInMainWorld('balunsmith', bridge);
