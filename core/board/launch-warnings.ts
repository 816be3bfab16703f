import { slidesOn } from '../catalogue/connectors.js';
import { analyseLine } from '../microstrip/line.js';
import type { Spec } from '../spec/spec.js';
import { formatNumber } from '../text/number.js';
import { launchFor, type Station } from './launch.js';

/** A reflection this far below the match limit moves the match by at most 2.4 dB. */
const MARGIN_DB = 10;
/** Solder alone fills a gap up to this between the board and the connector's legs. */
const SOLDER_GAP_MM = 0.3;
const TAPER_STEPS = 4;

/** What the connectors will do to a board whose simulation stops short of them. */
export function launchWarnings(spec: Spec, lineMm: number): string[] {
  const { connector, profile } = launchFor(spec, lineMm);
  const { heightMm } = spec.laminate;
  const warnings: string[] = [];

  const returnLossDb = landReturnLossDb(spec, profile, lineMm);
  if (returnLossDb < spec.limits.matchDb + MARGIN_DB) {
    const padMm = profile[0][1];
    const remedy =
      padMm > lineMm
        ? 'Use a thicker laminate, or a connector with a finer pin and enter its land'
        : 'Use a thinner laminate, or a larger connector and enter its land';
    warnings.push(
      `The connector's pad is ${formatNumber(padMm, 3)} mm wide and the line ${formatNumber(lineMm, 3)} mm. ` +
        `Each land alone has a return loss of about ${returnLossDb.toFixed(0)} dB at the centre frequency ` +
        `(line model), which the plots do not include. ${remedy}.`,
    );
  }
  const sold = `${connector.name} is made for a ${formatNumber(connector.boardMm, 3)} mm board`;
  if (!slidesOn(connector, heightMm)) {
    warnings.push(`${sold} and will not slide onto this one. Enter the land of a connector that does.`);
  } else if (connector.boardMm - heightMm > SOLDER_GAP_MM) {
    warnings.push(
      `${sold}. Rest its pin on the line, and pack the ${formatNumber(connector.boardMm - heightMm, 2)} mm ` +
        'between its lower legs and the ground plane with copper shim before soldering.',
    );
  }
  if (!spec.connector && Math.abs(spec.z0Ohm - 50) > 1) {
    warnings.push(
      `${connector.name} is a 50 Ω connector and the ports are ${formatNumber(spec.z0Ohm)} Ω. ` +
        'Enter the land of a connector of that impedance, or renormalise what you measure.',
    );
  }
  return warnings;
}

/**
 * The land as a cascade of lossless lines, referred to the feed: Zin = Z (ZL + jZ tan θ) / (Z + jZL tan θ).
 * It leaves out the pin, the solder and the ground pads, so it is an estimate.
 */
export function landReturnLossDb(spec: Spec, profile: Station[], lineMm: number): number {
  const { laminate, frequencyGhz } = spec;
  const feedOhm = analyseLine(laminate, lineMm, frequencyGhz).z0Ohm;
  let [re, im] = [feedOhm, 0];
  for (let k = 1; k < profile.length; k++) {
    const [[fromMm, fromWidthMm], [toMm, toWidthMm]] = [profile[k - 1], profile[k]];
    const steps = fromWidthMm === toWidthMm ? 1 : TAPER_STEPS;
    for (let step = 0; step < steps; step++) {
      const widthMm = fromWidthMm + ((toWidthMm - fromWidthMm) * (step + 0.5)) / steps;
      const { z0Ohm, wavelengthMm } = analyseLine(laminate, widthMm, frequencyGhz);
      const tan = Math.tan((2 * Math.PI * (toMm - fromMm)) / steps / (wavelengthMm ?? Infinity));
      const [overRe, overIm, underRe, underIm] = [re, im + z0Ohm * tan, z0Ohm - im * tan, re * tan];
      const scale = z0Ohm / (underRe ** 2 + underIm ** 2);
      [re, im] = [
        (overRe * underRe + overIm * underIm) * scale,
        (overIm * underRe - overRe * underIm) * scale,
      ];
    }
  }
  return -20 * Math.log10(Math.max(Math.hypot(re - feedOhm, im) / Math.hypot(re + feedOhm, im), 1e-6));
}
