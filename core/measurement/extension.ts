import { DB_PER_NEPER } from '../math/units.js';
import { sIndex, type Network } from '../network/network.js';
import type { PortExtension } from './measurement.js';

export const NO_EXTENSION: PortExtension = { delayPs: 0, lossDb: 0 };

/** Moves each port's reference plane inwards through a matched line, taking out its delay and loss. */
export function extendPorts(network: Network, extension: PortExtension[]): Network {
  if (extension.every(({ delayPs, lossDb }) => delayPs === 0 && lossDb === 0)) return network;
  const { ports, frequenciesGhz } = network;
  const s = network.s.slice();
  for (let row = 1; row <= ports; row++) {
    for (let column = 1; column <= ports; column++) {
      const [a, b] = [extension[row - 1] ?? NO_EXTENSION, extension[column - 1] ?? NO_EXTENSION];
      frequenciesGhz.forEach((ghz, point) => {
        const gain = Math.exp(((a.lossDb + b.lossDb) * Math.sqrt(ghz)) / DB_PER_NEPER);
        const turn = (2 * Math.PI * ghz * (a.delayPs + b.delayPs)) / 1000;
        const [cos, sin] = [gain * Math.cos(turn), gain * Math.sin(turn)];
        const at = sIndex(ports, point, row, column);
        s[at] = network.s[at] * cos - network.s[at + 1] * sin;
        s[at + 1] = network.s[at] * sin + network.s[at + 1] * cos;
      });
    }
  }
  return { ...network, s };
}
