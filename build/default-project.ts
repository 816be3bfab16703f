/* Makes the project that the app opens on: the ordinary search and tune of the default specification. */
import { writeAtomically } from '../core/cli/disk.js';
import { progressReporter } from '../core/cli/output.js';
import { tune } from '../core/cli/settle.js';
import { writeProject } from '../core/formats/project/file.js';
import { newProject } from '../core/formats/project/project.js';
import { defaultSpec } from '../core/spec/presets.js';
import { searchCompact } from '../core/tuning/search.js';

const [best] = await searchCompact(defaultSpec(), { onProgress: progressReporter() });
const project = await tune(newProject(best.spec), false);
writeAtomically([{ path: 'core/spec/default-project.json', content: writeProject(project) }]);
