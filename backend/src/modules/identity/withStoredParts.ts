import { reportActivity } from '../../platform/activity';
import type { Context } from '../../platform/context';
import type { Database } from '../../platform/database/connect';
import type { Plugin } from '../../platform/plugin';
import { forgetPermissions } from './permissions';

/** For each plugin that has stored parts, what reads them again if they have changed. */
const catchUps = new WeakMap<Plugin, (context: Context) => Promise<void>>();

/**
 * A plugin of which some parts, such as permissions, follow rows in the database. `load` gives
 * them in full, and `announceStoredParts` has every process load them again.
 */
export function withStoredParts(
  base: Plugin,
  load: (db: Database) => Promise<Partial<Plugin>>,
): Plugin {
  let loading: Promise<void> | undefined;
  let last: Promise<unknown> = Promise.resolve();

  function catchUp({ db, plugins }: Context): Promise<void> {
    // Loads take turns, so that an older answer cannot land on a newer one.
    loading ??= last.then(async () => {
      Object.assign(plugin, await load(db));
      forgetPermissions(plugins);
    });
    last = loading.catch(() => (loading = undefined));
    return loading;
  }

  const plugin: Plugin = {
    ...base,
    async prepare(context) {
      await base.prepare?.(context);
      await catchUp(context);
      // Nothing is heard until the start is over, so the first request loads them once more.
      loading = undefined;
      context.changes.subscribe((topic) => {
        if (topic !== 'pages') loading = undefined;
      });
    },
  };
  catchUps.set(plugin, catchUp);
  return plugin;
}

/** It costs no query while nothing has changed. */
export async function catchUpOnStoredParts(context: Context): Promise<void> {
  for (const plugin of context.plugins) await catchUps.get(plugin)?.(context);
}

export async function announceStoredParts(context: Context): Promise<void> {
  await context.changes.announce(context.db, 'plugins');
  await reportActivity(context, { topic: 'permissions' });
}
