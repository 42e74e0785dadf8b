import { array, string } from 'yup';
import type { Context } from '../../platform/context';
import { WaystationError } from '../../platform/errors';
import { quoted } from '../../platform/messages';
import { defineOperation } from '../../platform/operations';
import { issueToken, newTokenSchema, type NewToken } from '../identity/apiTokens';
import { namePart } from './packages/packageJson';

const permissions = ['pilets.read', 'pilets.publish', 'pilets.release'];

const pattern = new RegExp(`^(${namePart}|@${namePart}(/(${namePart}|\\*))?)$`);

export const createPublishingToken = defineOperation({
  permission: 'pilets.publish',
  schema: newTokenSchema.shape({
    pilets: array(
      string().matches(
        pattern,
        ({ value }) =>
          `${quoted(value)} is neither a pilet's name, such as notes-pilet, nor a scope, such as @acme/*.`,
      ),
    )
      .min(1, 'Name at least one pilet or scope.')
      .max(100, 'A token is for 100 pilets and scopes at most.'),
  }),
  run(context, { pilets, ...token }: NewToken & { pilets: string[] }) {
    const patterns = pilets.map((name) => name.replace(/^@[^/]+$/, '$&/*'));
    return issueToken(context, token, { permissions, pilets: [...new Set(patterns)] });
  },
});

/** False only for a publishing token that is for other pilets. */
export function isInScope({ actor }: Context, name: string): boolean {
  const scope = name.replace(/\/.*/, '/*');
  return actor.token?.scope.pilets?.some((allowed) => [name, scope].includes(allowed)) ?? true;
}

export function requireInScope(context: Context, name: string): void {
  if (isInScope(context, name)) return;
  const message = `This token is for ${context.actor.token?.scope.pilets?.join(', ')}, and not for ${quoted(name)}.`;
  throw new WaystationError('FORBIDDEN', message);
}
