// A service token has no permission of its own. The fields that services call lend it some for its
// own entities, so whatever is added to the API later is closed to it.
import type { Context } from '../../platform/context';
import { WaystationError } from '../../platform/errors';
import { quoted } from '../../platform/messages';
import { defineOperation } from '../../platform/operations';
import { actorOf } from '../identity/actors';
import { issueToken, newTokenSchema, type NewToken } from '../identity/apiTokens';
import { entityTypeSchema } from './definitionSchema';

export const servicePermissions = [
  'localization.integrate',
  'localization.read',
  'localization.translate',
  'localization.approve',
];

export const createServiceToken = defineOperation({
  permission: 'localization.integrate',
  schema: newTokenSchema.concat(entityTypeSchema.pick(['serviceId'])),
  run: (context, { serviceId, ...token }: NewToken & { serviceId: string }) =>
    issueToken(context, token, { permissions: [], serviceId }),
});

/** Lets a service token act, as far as its owner may. Any other caller stays as they are. */
export function asAnyService(context: Context): Context {
  const { token, rights } = context.actor;
  if (!token?.scope.serviceId || !rights) return context;
  const lent = { ...token, scope: { permissions: servicePermissions } };
  return { ...context, actor: actorOf(context, rights.person, lent) };
}

/** The same, provided that the token is for this service. */
export function asService(context: Context, { serviceId }: { serviceId?: string | null }): Context {
  const own = context.actor.token?.scope.serviceId;
  if (own && own !== serviceId) {
    const message = `This token works only with the service id ${quoted(own)}.`;
    throw new WaystationError('FORBIDDEN', message);
  }
  return asAnyService(context);
}
