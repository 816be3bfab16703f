import { boxAround, sizeOf } from '../../board/boxes.js';
import type { Board } from '../../board/types.js';
import { decimal } from '../decimal.js';

export interface JobEntry {
  Path: string;
  FileFunction: string;
  FilePolarity: string;
}

/** The Gerber job file: size, stack-up, rules and the list of layers. It has no date, so that a design's bytes stay the same. */
export function writeJob(board: Board, files: JobEntry[]): string {
  const { laminate, process } = board;
  const mm = (value: number): number => Number(decimal(value, 4));
  const [X, Y] = sizeOf(boxAround(board.outline)).map(mm);
  const copper = (Name: string): object => ({ Type: 'Copper', Name, Thickness: laminate.copperMm });
  const job = {
    Header: { GenerationSoftware: { Vendor: 'Balunsmith', Application: 'Balunsmith' } },
    GeneralSpecs: {
      ProjectId: { Name: board.name },
      Size: { X, Y },
      LayerNumber: 2,
      BoardThickness: mm(laminate.heightMm + 2 * laminate.copperMm),
    },
    DesignRules: [
      {
        Layers: 'Outer',
        PadToPad: process.minGapMm,
        PadToTrack: process.minGapMm,
        TrackToTrack: process.minGapMm,
        RegionToRegion: process.minGapMm,
        MinLineWidth: process.minTraceMm,
      },
    ],
    FilesAttributes: files,
    MaterialStackup: [
      { Type: 'Legend', Name: 'Top legend' },
      { Type: 'SolderMask', Name: 'Top mask' },
      copper('Top copper'),
      {
        Type: 'Dielectric',
        Name: 'Core',
        Material: laminate.name,
        Thickness: laminate.heightMm,
        DielectricConstant: laminate.er,
        LossTangent: laminate.lossTangent,
      },
      copper('Ground plane'),
      { Type: 'SolderMask', Name: 'Bottom mask' },
    ],
  };
  return `${JSON.stringify(job, null, 2)}\n`;
}
