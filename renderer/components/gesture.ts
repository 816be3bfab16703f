let count = 0;

/** A fresh key for a run of edits that undo as one step. */
export function newGesture(): string {
  return `gesture ${++count}`;
}
