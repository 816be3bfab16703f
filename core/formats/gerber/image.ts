import { centreOf, sizeOf } from '../../board/boxes.js';
import type { Box, Point, Polygon } from '../../geometry/geometry.js';
import { decimal } from '../decimal.js';
import { keyholed } from '../keyhole.js';

/** An attribute's name and fields, such as `['.FileFunction', 'Copper', 'L1', 'Top']`. */
export type Attribute = string[];

/** `role` is the object's `.AperFunction`, where the layer has such a thing. */
export type GerberObject = { role?: string[]; attributes?: Attribute[] } & (
  | { kind: 'region'; polygon: Polygon }
  | { kind: 'pad'; box: Box }
  | { kind: 'disc'; at: Point; diameterMm: number }
  | { kind: 'stroke'; points: Point[]; widthMm: number }
);

/**
 * One Gerber file, after Ucamco's specification, revision 2023.08. With `plain`, attributes become the standard
 * comments that stand for them, which leaves RS-274X that old readers take.
 */
export function writeGerber(fileAttributes: Attribute[], objects: GerberObject[], plain: boolean): string {
  const command = (text: string): string => (plain ? `G04 #@! ${text}*` : `%${text}*%`);
  const attribute = (scope: string, fields: Attribute): string =>
    command(scope + fields.map(escapeField).join(','));
  const withRole = (role: string[] | undefined, lines: string[]): string[] =>
    role ? [attribute('TA', ['.AperFunction', ...role]), ...lines, command('TD.AperFunction')] : lines;

  const codes = new Map<string, number>();
  const apertures: string[] = [];
  const select = (shape: string, role?: string[]): string => {
    const key = `${shape} ${role}`;
    if (!codes.has(key)) {
      codes.set(key, 10 + codes.size);
      apertures.push(...withRole(role, [`%ADD${codes.get(key)}${shape}*%`]));
    }
    return `D${codes.get(key)}*`;
  };
  const draw = (object: GerberObject): string[] => {
    switch (object.kind) {
      case 'region': {
        const ring = keyholed(object.polygon);
        return withRole(object.role, ['G36*', ...path([...ring, ring[0]]), 'G37*']);
      }
      case 'pad':
        return [
          select(
            `R,${sizeOf(object.box)
              .map((mm) => decimal(mm))
              .join('X')}`,
            object.role,
          ),
          `${xy(centreOf(object.box))}D03*`,
        ];
      case 'disc':
        return [select(`C,${decimal(object.diameterMm)}`, object.role), `${xy(object.at)}D03*`];
      case 'stroke':
        return [select(`C,${decimal(object.widthMm)}`, object.role), ...path(object.points)];
    }
  };
  // Some readers take a file without an aperture for the obsolete RS-274D.
  const first = select('C,0.1');
  const body = objects.flatMap((object) => {
    const own = object.attributes?.map((fields) => attribute('TO', fields)) ?? [];
    return [...own, ...draw(object), ...(own.length > 0 ? [command('TD')] : [])];
  });
  return [
    ...fileAttributes.map((fields) => attribute('TF', fields)),
    '%FSLAX46Y46*%',
    '%MOMM*%',
    '%LPD*%',
    ...apertures,
    'G01*',
    first,
    ...body,
    'M02*',
    '',
  ].join('\n');
}

/** Keeps a field to printable ASCII without the format's own `% * \ ,`. */
function escapeField(text: string): string {
  const hex = (character: string, digits: number): string =>
    character.codePointAt(0)!.toString(16).toUpperCase().padStart(digits, '0');
  return text.replace(/[^ -~]|[%*\\,]/gu, (character) =>
    character.length > 1 ? `\\U${hex(character, 8)}` : `\\u${hex(character, 4)}`,
  );
}

function xy([x, y]: Point): string {
  return `X${decimal(x * 1e6, 0)}Y${decimal(y * 1e6, 0)}`;
}

function path(points: Point[]): string[] {
  return points
    .map(xy)
    .filter((point, k, all) => point !== all[k - 1])
    .map((point, k) => `${point}${k === 0 ? 'D02' : 'D01'}*`);
}
