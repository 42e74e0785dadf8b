import type { AnySchema } from 'yup';
import { nobody, type Context } from './context';
import { inTransaction } from './database/transactions';
import { WaystationError } from './errors';
import { validate } from './validation';

export type Operation<Input, Result> = (context: Context, input: Input) => Promise<Result>;

export interface OperationDefinition<Input, Result> {
  /** There is no default: an operation that names no permission cannot be written. */
  permission: string;
  /** Checks the input as it is. Nothing is cast, trimmed or filled in. */
  schema?: AnySchema;
  run: Operation<Input, Result>;
}

export function requireSignIn({ actor }: Context): void {
  if (actor === nobody) throw new WaystationError('UNAUTHENTICATED', 'Sign in to continue.');
}

/** For an operation that needs a further permission for part of what it does. */
export function requirePermission(context: Context, permission: string): void {
  requireSignIn(context);
  if (!context.actor.can(permission)) {
    const title = context.actor.titleOf?.(permission);
    const named = title ? `"${title}" (${permission})` : `"${permission}"`;
    const message = `This needs the permission ${named}. Ask an administrator for a role that has it.`;
    throw new WaystationError('FORBIDDEN', message, { permission });
  }
}

/**
 * A use case that reads. It checks the permission, then the input, and then runs.
 *
 * @example
 * const listTerms = defineQuery({
 *   permission: 'glossary.read',
 *   run: ({ db }) => db.selectFrom('terms').selectAll().execute(),
 * });
 */
export function defineQuery<Input = void, Result = void>({
  permission,
  schema,
  run,
}: OperationDefinition<Input, Result>): Operation<Input, Result> {
  return async (context, input) => {
    requirePermission(context, permission);
    validate(input, schema);
    return run(context, input);
  };
}

/**
 * A use case that writes. It is checked like a query, and runs in one transaction, which it
 * shares with any operation that it calls.
 *
 * @example
 * const deleteTerm = defineOperation({
 *   permission: 'glossary.edit',
 *   async run(context, id: string) {
 *     await context.db.deleteFrom('terms').where('id', '=', id).execute();
 *     await audit(context, { action: 'glossary.delete', subjectId: id });
 *   },
 * });
 */
export function defineOperation<Input = void, Result = void>(
  definition: OperationDefinition<Input, Result>,
): Operation<Input, Result> {
  return defineQuery({
    ...definition,
    run: (context, input: Input) => inTransaction(context, (scope) => definition.run(scope, input)),
  });
}
