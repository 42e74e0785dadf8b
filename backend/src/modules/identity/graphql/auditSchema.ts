import type { SchemaBuilder } from '../../../platform/graphql/buildSchema';
import { listArgs, listType } from '../../../platform/graphql/explorerTypes';
import type { DescribedEntry } from '../auditLog/describeEntries';
import {
  auditSortKeys,
  listAuditActions,
  listAuditEntries,
  searchAuditSubjects,
} from '../auditLog/readAuditLog';

export function addAuditSchema(builder: SchemaBuilder): void {
  const entry = builder.objectRef<DescribedEntry>('AuditEntry').implement({
    fields: (t) => ({
      id: t.exposeID('id'),
      at: t.expose('at', { type: 'DateTime' }),
      actorId: t.exposeID('actorId', { nullable: true }),
      actorName: t.exposeString('actorName'),
      action: t.exposeString('action'),
      phrase: t.exposeString('phrase', {
        description: 'Goes between the names of the actor and the subject.',
      }),
      subject: t.expose('subject', { type: 'NamedItem', nullable: true }),
      summary: t.exposeString('summary', { description: 'The details in words.' }),
      details: t.expose('details', { type: 'JSON' }),
    }),
  });
  const action = builder.objectRef<{ action: string; phrase: string }>('AuditAction').implement({
    fields: (t) => ({ action: t.exposeString('action'), phrase: t.exposeString('phrase') }),
  });
  const filter = builder.inputType('AuditEntryFilter', {
    fields: (t) => ({
      actorId: t.id(),
      action: t.string(),
      subjectId: t.id(),
      from: t.string({ description: 'An instant in ISO 8601 form.' }),
      until: t.string({ description: 'The first instant that is left out.' }),
    }),
  });
  const list = listType(builder, entry);

  builder.queryFields((t) => ({
    auditEntries: t.field({
      type: list,
      args: listArgs(builder, 'AuditEntry', filter, auditSortKeys),
      resolve: (_root, args, context) => listAuditEntries(context, args),
    }),
    auditActions: t.field({
      type: [action],
      resolve: (_root, _args, context) => listAuditActions(context),
    }),
    auditSubjects: t.field({
      type: ['NamedItem'],
      description:
        'The first few items of each kind with these words in their names, or the one with this id.',
      args: { search: t.arg.string({ required: true }) },
      resolve: (_root, filter, context) => searchAuditSubjects(context, { filter }),
    }),
  }));
}
