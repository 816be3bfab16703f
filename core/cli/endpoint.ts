import type { MessagePort, Worker } from 'node:worker_threads';
import type { Endpoint } from 'comlink';
import nodeEndpoint from 'comlink/dist/umd/node-adapter.js';

/** One end of a Node thread's channel, as comlink wants it. */
export function endpointOf(port: MessagePort | Worker): Endpoint {
  return (nodeEndpoint as unknown as (port: MessagePort | Worker) => Endpoint)(port);
}
