import type { Logger } from 'pino';
import type { ChangeFeed } from './changeFeed';
import type { RunningConfig } from './config';
import type { Database } from './database/connect';
import type { Plugin } from './plugin';

/** Whoever an operation runs for. */
export interface Actor {
  /** The user's id, or null when Waystation acts by itself or for the command line. */
  id: string | null;
  name: string;
  /** Whether they have the permission at all. For one item, ask `requireAccess`. */
  can(permission: string): boolean;
  /** What the portal calls a permission, for telling a person that they lack it. */
  titleOf?(permission: string): string | undefined;
}

/** All that an operation may touch. Inside one that writes, `db` is its transaction. */
export interface Context {
  actor: Actor;
  db: Database;
  log: Logger;
  plugins: readonly Plugin[];
  changes: ChangeFeed;
  config: RunningConfig;
}

export const nobody: Actor = { id: null, name: 'Someone', can: () => false };

export function systemActor(name: string): Actor {
  return { id: null, name, can: () => true };
}
