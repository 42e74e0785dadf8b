import type { SchemaBuilder } from '../../platform/graphql/buildSchema';
import { defineLoader } from '../../platform/graphql/defineLoader';
import { listArgs, listType } from '../../platform/graphql/explorerTypes';
import type { Outcome } from './judgeUnit';
import {
  findImport,
  importSortKeys,
  listImportedUnits,
  listImports,
  loadTallies,
  unitSortKeys,
} from './readImports';
import type { ImportedUnit, OutcomeTally } from './readImports';
import type { TranslationImport } from './storeImport';
import { applyImport, discardImport } from './writeImports';

declare module '../../platform/graphql/buildSchema' {
  interface SchemaObjects {
    TranslationImport: TranslationImport;
  }
}

const outcomes = {
  NEW: { description: 'The field had no translation.' },
  CHANGED: { description: 'It replaces the translation that was exported.' },
  SOURCE_CHANGED: { description: 'It translates an older source, and arrives as outdated.' },
  EDITED: { description: 'The portal has newer work, which is replaced only on request.' },
  BROKEN: { description: 'Its markup is broken, or its text incomplete.' },
  UNKNOWN: { description: 'Its id names nothing here.' },
  REFUSED: { description: 'It cannot be written, for the reason in `message`.' },
  EMPTY: { description: 'It has no translation, and erases none.' },
  UNCHANGED: {},
} satisfies Record<Outcome, object>;

const talliesOf = defineLoader(loadTallies);

export function addImportSchema(builder: SchemaBuilder): void {
  const outcome = builder.enumType('TranslationImportOutcome', { values: outcomes });
  const state = builder.enumType('TranslationImportState', {
    values: ['CHECKING', 'CHECKED', 'APPLYING', 'APPLIED', 'FAILED'] as const,
  });
  const tally = builder.objectRef<OutcomeTally>('TranslationImportTally').implement({
    fields: (t) => ({
      outcome: t.expose('outcome', { type: outcome }),
      count: t.exposeInt('count'),
      writtenCount: t.exposeInt('writtenCount'),
    }),
  });
  const file = builder.objectRef<TranslationImport>('TranslationImport').implement({
    description:
      'A file that was posted to /api/v1/translations/import. A worker checks and applies it.',
    fields: (t) => ({
      id: t.exposeID('id'),
      fileName: t.exposeString('fileName'),
      locales: t.exposeStringList('locales'),
      state: t.expose('state', { type: state }),
      unitCount: t.exposeInt('unitCount'),
      handledCount: t.exposeInt('handledCount', { description: 'In the step that is under way.' }),
      failure: t.exposeString('failure', { nullable: true }),
      createdAt: t.expose('createdAt', { type: 'DateTime' }),
      createdBy: t.string({ resolve: ({ requester }) => requester.name }),
      tallies: t.field({
        type: [tally],
        description: 'Empty while it is under way.',
        resolve: async ({ id, state }, _args, context) =>
          state.endsWith('ING') ? [] : ((await talliesOf(context, id)) ?? []),
      }),
    }),
  });
  const optional = { nullable: true } as const;
  const unit = builder.objectRef<ImportedUnit>('TranslationImportUnit').implement({
    fields: (t) => ({
      position: t.exposeInt('position', { description: 'In the file, from 0.' }),
      unitId: t.exposeString('unitId'),
      locale: t.exposeString('locale'),
      outcome: t.expose('outcome', { type: outcome }),
      isWritten: t.exposeBoolean('isWritten', {
        description: 'Before applying, whether it will be.',
      }),
      message: t.exposeString('message', optional),
      entityTitle: t.exposeString('entityTitle', optional),
      fieldTitle: t.exposeString('fieldTitle', optional),
      present: t.exposeString('present', {
        ...optional,
        description: "The portal's text before the import.",
      }),
      incoming: t.exposeString('incoming', optional),
      isHtml: t.boolean({ resolve: ({ isHtml }) => isHtml ?? false }),
      link: t.expose('link', { ...optional, type: 'StationLink' }),
    }),
  });
  const fileFilter = builder.inputType('TranslationImportFilter', {
    fields: (t) => ({ search: t.string() }),
  });
  const unitFilter = builder.inputType('TranslationImportUnitFilter', {
    fields: (t) => ({
      search: t.string(),
      outcome: t.field({ type: outcome }),
      isWritten: t.boolean(),
    }),
  });
  const named = builder.args((t) => ({ id: t.id({ required: true }) }));

  builder.queryFields((t) => ({
    translationImports: t.field({
      type: listType(builder, file),
      description: "The caller's own, for 30 days. An administrator sees all.",
      args: listArgs(builder, 'TranslationImport', fileFilter, importSortKeys),
      resolve: (_root, args, context) => listImports(context, args),
    }),
    translationImport: t.field({
      ...optional,
      type: file,
      args: named,
      resolve: (_root, { id }, context) => findImport(context, id),
    }),
    translationImportUnits: t.field({
      type: listType(builder, unit),
      args: { ...named, ...listArgs(builder, 'TranslationImportUnit', unitFilter, unitSortKeys) },
      resolve: (_root, args, context) => listImportedUnits(context, args),
    }),
  }));
  builder.mutationFields((t) => ({
    applyTranslationImport: t.field({
      type: file,
      description: 'Has a worker write it in one transaction, for review.',
      args: {
        ...named,
        overwrite: t.arg.boolean({
          description: 'Also replace the EDITED texts that it has reported.',
        }),
      },
      resolve: (_root, args, context) => applyImport(context, args),
    }),
    discardTranslationImport: t.boolean({
      args: named,
      resolve: (_root, { id }, context) => discardImport(context, id).then(() => true),
    }),
  }));
}
