import type { GlossaryTerm } from '@waystation/translation';
import type { SchemaBuilder } from '../../../platform/graphql/buildSchema';
import { listArgs, listType, selectionInput } from '../../../platform/graphql/explorerTypes';
import { listTerms, readGlossary, termSortKeys, type Term } from './readTerms';
import { deleteTerms, saveTerm } from './writeTerms';

export function addGlossarySchema(builder: SchemaBuilder): void {
  const wording = builder.objectRef<[string, string]>('GlossaryTranslation').implement({
    fields: (t) => ({
      locale: t.string({ resolve: ([locale]) => locale }),
      text: t.string({ resolve: ([, text]) => text }),
    }),
  });
  const term = builder.objectRef<Term>('GlossaryTerm').implement({
    fields: (t) => ({
      id: t.exposeID('id'),
      locale: t.exposeString('locale'),
      text: t.exposeString('text'),
      description: t.exposeString('description'),
      isCaseSensitive: t.exposeBoolean('isCaseSensitive'),
      isTranslatable: t.exposeBoolean('isTranslatable', {
        description: 'False for a name that stays as it is.',
      }),
      translations: t.field({
        type: [wording],
        resolve: (term) => Object.entries(term.translations),
      }),
      updatedAt: t.expose('updatedAt', { type: 'DateTime' }),
      updatedBy: t.exposeString('updatedBy'),
    }),
  });
  const pair = builder.objectRef<GlossaryTerm>('GlossaryPair').implement({
    description: 'A term, as it concerns one source locale and one target locale.',
    fields: (t) => ({
      id: t.exposeID('id'),
      text: t.exposeString('text'),
      translation: t.exposeString('translation', { nullable: true }),
      description: t.exposeString('description'),
      isCaseSensitive: t.exposeBoolean('isCaseSensitive'),
      isTranslatable: t.exposeBoolean('isTranslatable'),
    }),
  });
  const wordingInput = builder.inputType('GlossaryTranslationInput', {
    fields: (t) => ({ locale: t.string({ required: true }), text: t.string({ required: true }) }),
  });
  const input = builder.inputType('GlossaryTermInput', {
    description: 'What is left out stays as it is. An empty translation takes that one away.',
    fields: (t) => ({
      id: t.id({ description: 'Left out, the term is new.' }),
      locale: t.string(),
      text: t.string(),
      description: t.string(),
      isCaseSensitive: t.boolean(),
      isTranslatable: t.boolean(),
      translations: t.field({ type: [wordingInput] }),
    }),
  });
  const filter = builder.inputType('GlossaryTermFilter', {
    fields: (t) => ({ search: t.string(), locale: t.string(), isTranslatable: t.boolean() }),
  });
  const selection = selectionInput(builder, 'GlossaryTerm', filter);

  builder.queryFields((t) => ({
    glossaryTerms: t.field({
      type: listType(builder, term),
      args: listArgs(builder, 'GlossaryTerm', filter, termSortKeys),
      resolve: (_root, args, context) => listTerms(context, args),
    }),
    glossary: t.field({
      type: [pair],
      args: {
        sourceLocale: t.arg.string({ required: true }),
        locale: t.arg.string({ required: true }),
      },
      resolve: (_root, args, context) => readGlossary(context, args),
    }),
  }));
  builder.mutationFields((t) => ({
    saveGlossaryTerm: t.field({
      type: term,
      args: { input: t.arg({ type: input, required: true }) },
      resolve: (_root, args, context) => saveTerm(context, args.input),
    }),
    deleteGlossaryTerms: t.int({
      args: { selection: t.arg({ type: selection, required: true }) },
      resolve: (_root, args, context) => deleteTerms(context, args.selection),
    }),
  }));
}
