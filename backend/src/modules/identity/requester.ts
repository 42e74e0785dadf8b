import { systemActor, type Actor, type Context } from '../../platform/context';
import { WaystationError } from '../../platform/errors';
import { actorOf } from './actors';
import { findActivePerson } from './people';

/** Whoever asked for work that is done later, with the limits of the token that they asked with. */
export interface Requester extends Pick<Actor, 'id' | 'name'> {
  permissions?: string[];
}

export function requesterOf({ actor: { id, name, token } }: Context): Requester {
  return { id, name, permissions: token?.scope.permissions };
}

/** A context with the rights that the requester has now. */
export async function actingFor(
  context: Context,
  { id, name, permissions }: Requester,
): Promise<Context> {
  if (id === null) return { ...context, actor: systemActor(name) };
  const person = await findActivePerson(context.db, id);
  if (!person)
    throw new WaystationError('FORBIDDEN', `${name} asked for this, and has no access any more.`);
  const actor = actorOf(context, person);
  const can = (permission: string): boolean =>
    (permissions?.includes(permission) ?? true) && actor.can(permission);
  return { ...context, actor: { ...actor, can } };
}
