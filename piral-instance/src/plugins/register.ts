import { getViewer, hasPermissions, type Disposer } from '@waystation/portal';
import type { Registry } from '@waystation/portal/shell';
import { notify } from '@waystation/ui';
import type { PiletApi } from 'piral';
import { reportFailure } from '../pilets/failures';
import { isBuiltIn, shellName } from '../pilets/piletNames';
import { isUnloaded, untilUnloaded } from './untilUnloaded';

/**
 * Adds to a registry while the pilet is loaded. For one key, a team's pilet replaces a built-in one,
 * and of two teams' the first by name counts, so the order in which they load never does.
 */
export function register<Value>(
  pilet: PiletApi,
  registry: Registry<Value>,
  key: string,
  value: Value,
): Disposer {
  const rank = `${isBuiltIn(pilet.meta) ? 1 : 0} ${pilet.meta.name}`;
  return untilUnloaded(pilet, registry.add(key, value, rank));
}

interface Claim {
  registry: object;
  key: string;
  pilet: PiletApi;
}

const claims = new Set<Claim>();
const told = new Set<string>();

function rankOf({ meta }: PiletApi): string {
  return meta.name === shellName ? '' : `${isBuiltIn(meta) ? 0 : 1} ${meta.name}`;
}

function reportConflict(what: string, one: PiletApi, other: PiletApi): void {
  const [winner, loser] = rankOf(one) < rankOf(other) ? [one, other] : [other, one];
  const holder = winner.meta.name === shellName ? 'the portal' : winner.meta.name;
  const message = `Both ${holder} and ${loser.meta.name} claim ${what}. It goes to ${holder}.`;
  reportFailure(loser.meta, 'CONFLICT', new Error(message));
  if (!isBuiltIn(winner.meta)) reportFailure(winner.meta, 'CONFLICT', new Error(message));
  console.warn(message);

  const pair = `${holder} ${loser.meta.name}`;
  if (told.has(pair) || !hasPermissions(getViewer(), ['pilets.read'])) return;
  told.add(pair);
  untilUnloaded(loser, notify({ tone: 'warning', title: 'Two plugins are in conflict', message }));
}

/**
 * `register` for what only one pilet can have, such as a route. A built-in pilet keeps its own, and
 * of two teams' the first by name does. The other's comes into force when that one goes.
 */
export function claim<Value>(
  pilet: PiletApi,
  registry: Registry<Value>,
  { key, what }: { key: string; what: string },
  value: Value,
): Disposer {
  if (isUnloaded(pilet)) return () => undefined;
  for (const rival of claims) {
    const isRival = rival.registry === registry && rival.key === key;
    if (isRival && rival.pilet.meta.name !== pilet.meta.name)
      reportConflict(what, rival.pilet, pilet);
  }
  const own = { registry, key, pilet };
  claims.add(own);
  const remove = registry.add(key, value, rankOf(pilet));
  return untilUnloaded(pilet, () => {
    claims.delete(own);
    remove();
  });
}
