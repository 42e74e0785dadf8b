import { object, string, type ObjectSchema } from 'yup';
import type { Context } from '../../platform/context';
import { invalidField } from '../../platform/errors';
import { defineOperation, type Operation } from '../../platform/operations';
import { usePortal } from '../identity/permissions';
import { requireSubject, type TypedKey } from './openSubjects';
import { loadStandings, type Standing } from './standing';

export const commentSchema = object({
  comment: string().max(2000, 'A comment can have at most 2,000 characters.').nullable(),
});

export interface Commented {
  comment?: string | null;
}

export async function requireStanding(
  context: Context,
  key: TypedKey,
  options?: { lock?: boolean },
): Promise<Standing> {
  const subject = await requireSubject(context, key, options);
  const [standing] = (await loadStandings(context, [subject], options)) as [Standing];
  if (!standing.workflowType.isPublishedOnly) return standing;
  const message = `A ${standing.workflowType.noun} has no approval, check-out or schedule.`;
  throw invalidField('type', message);
}

interface StepDefinition<Input> {
  /** Without one, `run` has to check those of the subject's type. */
  permission?: string;
  schema?: ObjectSchema<object>;
  run(context: Context, standing: Standing, input: Input): Promise<unknown>;
}

/** An operation on one subject that the caller may see. It gets the subject locked. */
export function defineStep<Input = object>({
  permission = usePortal,
  schema,
  run,
}: StepDefinition<Input>): Operation<Input & { subject: TypedKey }, void> {
  return defineOperation({
    permission,
    schema,
    async run(context, input) {
      await run(context, await requireStanding(context, input.subject, { lock: true }), input);
    },
  });
}
