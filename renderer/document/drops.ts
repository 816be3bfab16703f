import { openDropped } from './files.js';

type DropHandler = (files: File[]) => boolean;

const handlers: DropHandler[] = [];

/** Lets a view take dropped files of its own kind. The handler says whether it has taken them. */
export function onFilesDropped(handler: DropHandler): void {
  handlers.push(handler);
}

/** What no view takes is opened as a project. */
export function receiveDrop(files: File[]): void {
  if (files.length > 0 && !handlers.some((handler) => handler(files))) void openDropped(files[0]);
}
