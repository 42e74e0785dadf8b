import type { SchemaBuilder } from '../../platform/graphql/buildSchema';
import { listType } from '../../platform/graphql/explorerTypes';
import { readMyWork, type WorkItem, type WorkSection } from './myWork';
import { readNoticeMail, setNoticeMail, type NoticeMail } from './noticeMail';
import { listNotices, markNoticesRead, type Notice } from './readNotices';
import type { StationLink } from './stationLink';

declare module '../../platform/graphql/buildSchema' {
  interface SchemaObjects {
    StationLink: StationLink;
  }
}

export function addNoticeSchema(builder: SchemaBuilder): void {
  builder.objectType('StationLink', {
    description: 'The arguments of `app.resolveRoute`.',
    fields: (t) => ({
      station: t.exposeString('station'),
      segments: t.field({ type: 'JSON', resolve: ({ segments = {} }) => segments }),
    }),
  });
  const notice = builder.objectRef<Notice>('Notice').implement({
    fields: (t) => ({
      id: t.exposeID('id'),
      text: t.exposeString('text'),
      detail: t.exposeString('detail', { nullable: true }),
      link: t.expose('link', { type: 'StationLink', nullable: true }),
      createdAt: t.expose('createdAt', { type: 'DateTime' }),
      isRead: t.exposeBoolean('isRead'),
    }),
  });
  const mail = builder.objectRef<NoticeMail>('NoticeMail').implement({
    fields: (t) => ({
      isAvailable: t.exposeBoolean('isAvailable'),
      isWanted: t.exposeBoolean('isWanted'),
    }),
  });
  const notices = listType(builder, notice);

  builder.queryFields((t) => ({
    notices: t.field({
      type: notices,
      description: "The caller's own, the newest first.",
      args: {
        ids: t.arg.idList(),
        isRead: t.arg.boolean(),
        offset: t.arg.int(),
        limit: t.arg.int(),
      },
      resolve: (_root, args, context) => listNotices(context, args),
    }),
    noticeMail: t.field({
      type: mail,
      resolve: (_root, _args, context) => readNoticeMail(context),
    }),
  }));
  builder.mutationFields((t) => ({
    markNoticesRead: t.int({
      description: "Without `ids`, all of the caller's. Returns how many were unread.",
      args: { ids: t.arg.idList() },
      resolve: (_root, { ids }, context) => markNoticesRead(context, ids),
    }),
    setNoticeMail: t.field({
      type: mail,
      args: { isWanted: t.arg.boolean({ required: true }) },
      resolve: (_root, { isWanted }, context) => setNoticeMail(context, isWanted),
    }),
  }));
}

export function addWorkSchema(builder: SchemaBuilder): void {
  const item = builder.objectRef<WorkItem>('WorkItem').implement({
    fields: (t) => ({
      title: t.exposeString('title'),
      detail: t.exposeString('detail', { nullable: true }),
      at: t.expose('at', { type: 'DateTime', nullable: true }),
      dueAt: t.expose('dueAt', { type: 'DateTime', nullable: true }),
      link: t.expose('link', { type: 'StationLink' }),
    }),
  });
  const section = builder.objectRef<WorkSection>('WorkSection').implement({
    fields: (t) => ({
      title: t.exposeString('title'),
      link: t.expose('link', { type: 'StationLink', nullable: true }),
      items: t.expose('items', { type: [item], description: 'The first 50.' }),
      totalCount: t.exposeInt('totalCount'),
    }),
  });
  builder.queryField('myWork', (t) =>
    t.field({ type: [section], resolve: (_root, _args, context) => readMyWork(context) }),
  );
}
