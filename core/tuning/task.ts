/** How a caller follows and stops long work. */
export interface Task {
  signal?: AbortSignal;
  onProgress?: (progress: { fraction: number; message: string }) => void;
}

/** Reports progress and lets pending messages through, so that a cancellation can arrive. */
export async function checkpoint(task: Task, fraction: number, message: string): Promise<void> {
  task.onProgress?.({ fraction, message });
  await new Promise((resolve) => setTimeout(resolve, 0));
  task.signal?.throwIfAborted();
}
