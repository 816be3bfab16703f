import { connectorFor } from '../catalogue/connectors.js';
import type { Connector, Spec } from '../spec/spec.js';

/** Lands stop this far from the edge, so that the cutter does not tear them and the flange cannot touch the signal. */
export const LAND_SETBACK_MM = 0.2;

/** A catalogue pad is wider than its pin, and may narrow to this share to meet a thin line. The user's own pad may not. */
const CATALOGUE_PAD_SHARE = 0.8;

const VIA_DRILL_MM = 0.5;
/** Laminate between two drilled holes. */
export const HOLE_WEB_MM = 0.5;

/** Distance from the board's edge, and width there, in mm. */
export type Station = [inwardMm: number, widthMm: number];

/** The copper under one connector, measured from the board's edge and from the line's centre. */
export interface Launch {
  connector: Connector;
  /** The signal copper, from the edge to where it is the line. */
  profile: Station[];
  /** Each of the two ground pads. It runs on past the connector's leg, to hold a via that the leg does not cover. */
  ground: { innerMm: number; outerMm: number; endMm: number };
  vias: { drillMm: number; acrossMm: number; inwardMm: number[] };
  /** From the edge to the end of all of it. */
  depthMm: number;
}

/**
 * A 5 mm land of another impedance would spoil the match, so the land starts as the connector's pad
 * and widens to the line as soon as it has cleared the flange, as far as the ground pads leave room.
 */
export function launchFor(spec: Spec, lineMm: number): Launch {
  const connector = connectorFor(spec);
  const { signalLengthMm, groundLengthMm, groundWidthMm, groundOffsetMm } = connector;
  const { process, laminate } = spec;

  const leastMm = connector.signalWidthMm * (spec.connector ? 1 : CATALOGUE_PAD_SHARE);
  const padMm = Math.max(leastMm, Math.min(lineMm, connector.signalWidthMm));
  const innerMm = groundOffsetMm - groundWidthMm / 2;
  const roomMm = 2 * (innerMm - Math.max(process.minGapMm, laminate.heightMm / 2));
  const landMm = Math.max(padMm, Math.min(lineMm, roomMm));
  const landEndMm = Math.max(signalLengthMm, 2 * LAND_SETBACK_MM);
  const noseEndMm = LAND_SETBACK_MM + Math.min(landMm - padMm, (landEndMm - LAND_SETBACK_MM) / 2);

  const drillMm = Math.ceil(Math.max(VIA_DRILL_MM, process.minDrillMm) * 20 - 1e-9) / 20;
  const viaRadiusMm = drillMm / 2 + Math.max(process.annularRingMm, 0.2) + 0.05;
  const lastViaMm = Math.max(groundLengthMm + drillMm / 2, LAND_SETBACK_MM + viaRadiusMm);
  const pitchMm = drillMm + HOLE_WEB_MM + 0.1;
  const firstViaMm = Math.max(LAND_SETBACK_MM, process.edgeClearanceMm) + viaRadiusMm;
  const viaCount = process.platedHoles ? Math.max(1, 1 + Math.floor((lastViaMm - firstViaMm) / pitchMm)) : 1;
  const endMm = lastViaMm + viaRadiusMm;

  // A line too wide to pass between the ground pads waits until they have ended.
  const taperStartMm = landMm < lineMm ? Math.max(landEndMm, endMm + process.minGapMm) : landEndMm;
  const taperEndMm = taperStartMm + Math.abs(landMm - lineMm);
  return {
    connector,
    profile: [
      [LAND_SETBACK_MM, padMm],
      [noseEndMm, landMm],
      [taperStartMm, landMm],
      [taperEndMm, lineMm],
    ],
    ground: { innerMm, outerMm: innerMm + Math.max(groundWidthMm, 2 * viaRadiusMm), endMm },
    vias: {
      drillMm,
      acrossMm: innerMm + viaRadiusMm,
      inwardMm: Array.from({ length: viaCount }, (_, k) => lastViaMm - k * pitchMm),
    },
    depthMm: Math.max(endMm, taperEndMm),
  };
}
