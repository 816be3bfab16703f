import { ipcMain } from 'electron';
import { APP_URL } from './app-protocol.js';
import { REQUEST_CHANNEL } from './channels.js';
import { REQUESTS, type Argument, type Reply, type Request, type Result } from './contract.js';
import { describeError } from './describe-error.js';
import type { MainWindow } from './main-window.js';

export type Handlers = { [R in Request]: (argument: Argument<R>) => Result<R> | Promise<Result<R>> };

function isRequest(name: unknown): name is Request {
  return typeof name === 'string' && Object.hasOwn(REQUESTS, name);
}

async function answer<R extends Request>(handlers: Handlers, name: R, argument: unknown): Promise<Reply<R>> {
  const parsed = REQUESTS[name].safeParse(argument);
  if (!parsed.success) return { error: `The request ${name} is malformed.` };
  try {
    return { value: await handlers[name](parsed.data as Argument<R>) };
  } catch (error) {
    return { error: describeError(error) };
  }
}

/** The one gate between the window and the system. It checks the sender, the name and the argument. */
export function answerRequests(window: MainWindow, handlers: Handlers): void {
  ipcMain.handle(REQUEST_CHANNEL, (event, name: unknown, argument: unknown) => {
    if (event.sender !== window.native.webContents || !event.senderFrame?.url.startsWith(APP_URL))
      return { error: 'The request did not come from the main window.' };
    return isRequest(name) ? answer(handlers, name, argument) : { error: 'There is no such request.' };
  });
}
