import type { Activity } from '../../platform/activity';
import type { Context } from '../../platform/context';
import { filterAccessible } from '../identity/access/checkAccess';

declare module '../../platform/plugin' {
  interface Plugin {
    /**
     * The permission that lets a person hear of a topic, where it is not `<topic>.read`. A topic is
     * the part of an audit action before the dot.
     *
     * @example topics: { glossary: 'terms.view' }
     */
    topics?: Readonly<Record<string, string>>;
  }
}

function permissionToHear({ plugins }: Context, topic: string): string {
  const declared = plugins.flatMap(({ topics = {} }) => Object.entries(topics));
  return declared.find(([name]) => name === topic)?.[1] ?? `${topic}.read`;
}

/** Those of a topic's ids that the caller may see. */
export async function visibleIds(
  context: Context,
  topic: string,
  ids: readonly string[],
): Promise<string[]> {
  const items = ids.map((id) => ({ id }));
  const visible = await filterAccessible(context, permissionToHear(context, topic), items);
  return visible.map(({ id }) => id);
}

/** One activity for each topic, with only what the caller may know of. */
export async function trimActivities(
  context: Context,
  activities: readonly Activity[],
): Promise<Activity[]> {
  const personal = new Set(activities.filter(({ userIds }) => userIds).map(({ topic }) => topic));
  const trimmed: Activity[] = [...personal].map((topic) => ({ topic, ids: [] }));
  const general = activities.filter(({ userIds }) => !userIds);

  for (const topic of new Set(general.map(({ topic }) => topic))) {
    if (!context.actor.can(permissionToHear(context, topic))) continue;
    const ofTopic = general.filter((activity) => activity.topic === topic);
    if (ofTopic.some(({ ids }) => !ids)) {
      trimmed.push({ topic });
      continue;
    }
    const changed = new Set(ofTopic.flatMap(({ ids = [] }) => ids));
    const ids = await visibleIds(context, topic, [...changed]);
    if (ids.length > 0) trimmed.push({ topic, ids });
  }
  return trimmed;
}
