import { newProject, type Project } from '../formats/project/project.js';
import { defaultSpec } from './presets.js';

/** What the app opens on. */
export function defaultProject(): Project {
  return newProject(defaultSpec());
}
