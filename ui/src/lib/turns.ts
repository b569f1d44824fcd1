let queue: Promise<unknown> = Promise.resolve();

/** Saves and buffer writes run one after another across editors, so one that reopens sees what the last one left. */
export function inTurn<T>(task: () => Promise<T>): Promise<T> {
  const result = queue.then(task);
  queue = result.catch(() => undefined);
  return result;
}

/** Waits until an editor that was just left has gone from the screen and has saved. */
export async function editorsSaved(): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve));
  await queue;
}
