import type { Context } from '../../platform/context';
import { groupBy } from '../../platform/groupBy';
import { counted } from '../../platform/messages';
import { notify } from '../notices/notify';
import { nameOf } from './openSubjects';
import { workflowTypeOf, type FoundSubject } from './workflowType';

export interface Concern {
  userId: string;
  subject: FoundSubject;
}

/** One notice for each person, however many of the subjects concern them. */
export async function notifyAbout(
  context: Context,
  concerns: readonly Concern[],
  sentence: (what: string) => string,
  detail?: string | null,
): Promise<void> {
  for (const [userId, own] of groupBy(concerns, (concern) => concern.userId)) {
    const [{ subject }, ...others] = own as [Concern, ...Concern[]];
    const { noun } = workflowTypeOf(context, subject.type);
    const more = others.length > 0 ? ` and ${counted(others.length, `other ${noun}`)}` : '';
    const text = sentence(nameOf(subject) + more);
    await notify(context, { userIds: [userId], text, detail, link: subject.link });
  }
}
