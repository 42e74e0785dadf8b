import { queryClient } from '@waystation/portal';
import { isOutdatedBy, type Activity } from '@waystation/portal/shell';

const restMs = 750;

const waiting: Activity[] = [];
let isRefreshing = false;

let typedAt = -Infinity;
addEventListener('beforeinput', () => (typedAt = performance.now()));

const rest = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, restMs));

/** Reads again what is on screen and outdated, one round at a time however much is going on. */
export async function refreshQueries(activities: readonly Activity[]): Promise<void> {
  waiting.push(...activities);
  if (isRefreshing) return;
  isRefreshing = true;
  while (waiting.length > 0) {
    // A read would undo what a mutation under way is already showing, and would hold up typing.
    if (queryClient.isMutating() === 0 && performance.now() - typedAt > restMs) {
      const round = waiting.splice(0);
      await queryClient.invalidateQueries({
        predicate: (query) => round.some((activity) => isOutdatedBy(query, activity)),
      });
    }
    await rest();
  }
  isRefreshing = false;
}
