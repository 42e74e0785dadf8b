import type { Context } from '../../platform/context';
import { WaystationError } from '../../platform/errors';

export function ownUserId({ actor }: Context): string {
  if (actor.id) return actor.id;
  throw new WaystationError('FORBIDDEN', `"${actor.name}" is no user, and has no account.`);
}
