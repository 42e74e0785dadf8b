import type { Context } from './context';

const restMs = 500;

/**
 * Answers `wake_job(task)` in SQL. A transaction that calls it stores nothing, and a stream of them queues
 * the job twice a second at most. A call is lost with the connection, so such a job needs a schedule too.
 * Returns a function that stops it.
 */
export function wakeJobs(
  { changes, log }: Context,
  tasks: readonly string[],
  queue: (task: string) => Promise<void>,
): () => void {
  const resting = new Map<string, { timer: NodeJS.Timeout; isAskedAgain: boolean }>();

  function wake(task: string): void {
    const rest = resting.get(task);
    if (rest) return void (rest.isAskedAgain = true);
    const timer = setTimeout(() => {
      const isAskedAgain = resting.get(task)?.isAskedAgain;
      resting.delete(task);
      if (isAskedAgain) wake(task);
    }, restMs);
    resting.set(task, { timer, isAskedAgain: false });
    queue(task).catch((error) => log.debug({ err: error, task }, 'A job waits for its schedule'));
  }

  const stopWatching = changes.watchWaking((task) => {
    if (tasks.includes(task)) wake(task);
  });
  // Nobody may have been listening until now.
  for (const task of tasks) wake(task);
  return () => {
    stopWatching();
    for (const { timer } of resting.values()) clearTimeout(timer);
  };
}
