import { projectFromJson } from '../formats/project/file.js';
import type { Project } from '../formats/project/project.js';
import stored from './default-project.json' with { type: 'json' };

/** What the app opens on: the default specification, searched and tuned by `npm run build:default-project`. */
export function defaultProject(): Project {
  return projectFromJson(stored, 'the default project');
}
