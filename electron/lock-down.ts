import { app, session } from 'electron';
import { APP_URL } from './app-protocol.js';

const LOCAL_PREFIXES = [APP_URL, 'blob:', 'data:', 'devtools:'];

/** The interface may load its own files and nothing else: no network, no navigation, no further window. */
export function lockDown(): void {
  const { defaultSession } = session;
  defaultSession.webRequest.onBeforeRequest(({ url }, respond) =>
    respond({ cancel: !LOCAL_PREFIXES.some((prefix) => url.startsWith(prefix)) }),
  );
  defaultSession.setPermissionRequestHandler((_contents, _permission, respond) => respond(false));
  // Chromium would otherwise fetch a dictionary, and look for a proxy.
  defaultSession.setSpellCheckerEnabled(false);
  defaultSession.setSpellCheckerLanguages([]);
  void defaultSession.setProxy({ mode: 'direct' });

  app.on('web-contents-created', (_event, contents) => {
    contents.on('will-navigate', (event) => event.preventDefault());
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  });
}
