import { expose } from 'comlink';
import { createSolverWorker } from '../../core/fullwave/worker.js';

expose(createSolverWorker());
