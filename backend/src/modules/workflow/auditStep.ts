import { reportActivity } from '../../platform/activity';
import { audit } from '../../platform/audit';
import type { Context } from '../../platform/context';
import type { TypedSubject } from './subject';
import { workflowTypeOf } from './workflowType';

type Details = Record<string, unknown>;

/** Records a step for each subject. It is news of the type's own topic, whose readers alone may hear of it. */
export async function auditStep<Given extends TypedSubject>(
  context: Context,
  verb: string,
  subjects: readonly Given[],
  details: Details | ((subject: Given) => Details) = {},
): Promise<void> {
  await audit(
    context,
    subjects.map((subject) => ({
      action: `workflow.${verb}`,
      subjectId: subject.subjectId,
      details: {
        type: subject.type,
        locale: subject.locale,
        ...(typeof details === 'function' ? details(subject) : details),
      },
    })),
  );
  await reportActivity(
    context,
    subjects.map(({ type, subjectId }) => ({
      topic: workflowTypeOf(context, type).readPermission.replace(/\..*/, ''),
      ids: [subjectId],
    })),
  );
}
