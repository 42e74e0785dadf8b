import type { Context } from '../../platform/context';
import type { List } from '../../platform/lists';
import { defineQuery } from '../../platform/operations';
import type { StationLink } from './stationLink';

export interface WorkItem {
  title: string;
  /** Such as "Submitted by Ada" or a reason for a rejection. */
  detail?: string | null;
  /** When it began to wait. */
  at?: Date | null;
  dueAt?: Date | null;
  link: StationLink;
}

/** One kind of thing that waits for a person. */
export interface WorkList {
  /** Such as "Waiting for your approval". */
  title: string;
  /** People without it are not asked for. */
  permission: string;
  /** A station that lists them all. */
  link?: StationLink;
  /** The first `limit` items that wait for `context.actor`, and how many there are in all. */
  read(context: Context, limit: number): Promise<List<WorkItem>>;
}

declare module '../../platform/plugin' {
  interface Plugin {
    /**
     * Sections of "My work" on the home screen. An empty one is not shown.
     *
     * @example
     * workLists: [{ title: 'Terms to define', permission: 'glossary.edit', read: readOpenTerms }]
     */
    workLists?: readonly WorkList[];
  }
}

export type WorkSection = Pick<WorkList, 'title' | 'link'> & List<WorkItem>;

const itemsPerSection = 50;

export const readMyWork = defineQuery({
  permission: 'portal.use',
  async run(context): Promise<WorkSection[]> {
    const lists = context.plugins
      .flatMap(({ workLists = [] }) => workLists)
      .filter(({ permission }) => context.actor.can(permission));
    const sections = await Promise.all(
      lists.map(async (list) => ({
        title: list.title,
        link: list.link,
        ...(await list.read(context, itemsPerSection)),
      })),
    );
    return sections.filter(({ totalCount }) => totalCount > 0);
  },
});
