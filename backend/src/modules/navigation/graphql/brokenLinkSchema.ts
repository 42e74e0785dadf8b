import type { SchemaBuilder } from '../../../platform/graphql/buildSchema';
import { listArgs, listType } from '../../../platform/graphql/explorerTypes';
import {
  brokenLinkSortKeys,
  linkProblems,
  listBrokenLinks,
  sourceKinds,
  type BrokenLink,
} from '../brokenLinks';

export function addBrokenLinkSchema(builder: SchemaBuilder): void {
  const sourceKind = builder.enumType('LinkSourceKind', { values: sourceKinds });
  const targetKind = builder.enumType('LinkTargetKind', { values: ['PAGE', 'DOCUMENT'] as const });
  const problem = builder.enumType('LinkProblem', { values: linkProblems });
  const link = builder.objectRef<BrokenLink>('BrokenLink').implement({
    description: 'Something that points at a page or a document which is not live, or is deleted.',
    fields: (t) => ({
      id: t.exposeID('id'),
      sourceKind: t.expose('sourceKind', { type: sourceKind }),
      sourceId: t.exposeID('sourceId'),
      sourceTitle: t.exposeString('sourceTitle'),
      locale: t.exposeString('locale', { nullable: true, description: "Of a page's variation." }),
      siteKey: t.exposeString('siteKey', {
        nullable: true,
        description: 'Of a node, a redirect or a site.',
      }),
      siteName: t.exposeString('siteName', { nullable: true }),
      isLive: t.exposeBoolean('isLive'),
      isInDraft: t.exposeBoolean('isInDraft', {
        description: 'If not, publishing the source mends it.',
      }),
      targetKind: t.expose('targetKind', { type: targetKind }),
      targetId: t.exposeID('targetId'),
      targetTitle: t.exposeString('targetTitle', {
        nullable: true,
        description: 'Null where the caller may not see the target.',
      }),
      problem: t.expose('problem', { type: problem }),
    }),
  });
  const filter = builder.inputType('BrokenLinkFilter', {
    fields: (t) => ({
      search: t.string(),
      sourceKind: t.field({ type: sourceKind }),
      problem: t.field({ type: problem }),
      isLive: t.boolean(),
    }),
  });
  const list = listType(builder, link);

  builder.queryField('brokenLinks', (t) =>
    t.field({
      type: list,
      description: 'Without a sort, live ones come first.',
      args: listArgs(builder, 'BrokenLink', filter, brokenLinkSortKeys),
      resolve: (_root, args, context) => listBrokenLinks(context, args),
    }),
  );
}
