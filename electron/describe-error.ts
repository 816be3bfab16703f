const CAUSES: Record<string, string> = {
  ENOENT: 'The file or its folder no longer exists',
  EACCES: 'You do not have permission to use that file or folder',
  EPERM: 'The file is protected, or open in another program',
  EBUSY: 'The file is open in another program',
  EISDIR: 'That is a folder, not a file',
  ENOSPC: 'The disk is full',
  EROFS: 'The disk is read-only',
};

export function describeError(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''];
  return cause ? `${cause} (${error.message}).` : error.message;
}
