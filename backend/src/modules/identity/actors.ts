import type { Actor, Context } from '../../platform/context';
import { Rights, type TokenScope } from './access/Rights';
import { findActivePerson, type Person } from './people';
import { declaredPermissions } from './permissions';

declare module '../../platform/context' {
  interface Actor {
    /** A user's. For anyone else, `can` holds on every item. */
    rights?: Rights;
    /** The API token that the request came with. */
    token?: { id: string; scope: TokenScope; expiresAt: Date | null };
  }
}

export function rightsOf({ plugins }: Context, person: Person, scope?: TokenScope): Rights {
  return new Rights(declaredPermissions(plugins), person, scope);
}

export function actorOf(context: Context, person: Person, token?: Actor['token']): Actor {
  const rights = rightsOf(context, person, token?.scope);
  return {
    id: person.id,
    name: person.displayName,
    can: (permission) => rights.hasAnywhere(permission),
    titleOf: (permission) => declaredPermissions(context.plugins).get(permission)?.title,
    rights,
    token,
  };
}

/**
 * A user with the rights that they have now, for work that outlasts a request. Undefined once they
 * are disabled.
 *
 * @example const actor = (await findActor(context, scheduledBy)) ?? nobody;
 */
export async function findActor(context: Context, userId: string): Promise<Actor | undefined> {
  const person = await findActivePerson(context.db, userId);
  return person && actorOf(context, person);
}

/** A signed-in person, as the shell knows them. */
export interface Viewer extends Pick<Person, 'id' | 'username' | 'displayName' | 'roles'> {
  /** Those that they have on at least one item. */
  permissions: string[];
  /** The locales that they are limited to, if any. */
  locales: string[];
  /** Whether what they may do differs by item or by locale. */
  isRestricted: boolean;
}

export function viewerOf(context: Context, person: Person): Viewer {
  const { id, username, displayName } = person;
  const rights = rightsOf(context, person);
  const locales = rights.isAdministrator ? [] : person.locales;
  const declared = [...declaredPermissions(context.plugins).keys()];
  return {
    id,
    username,
    displayName,
    roles: [...new Set(person.roles)],
    permissions: declared.filter((permission) => rights.hasAnywhere(permission)),
    locales,
    isRestricted: rights.hasRules || locales.length > 0,
  };
}
