import { localeDirection, localeName } from '@waystation/translation';
import type { SchemaBuilder } from '../../../platform/graphql/buildSchema';
import { createLocale, deleteLocale, listLocales, updateLocale, type Locale } from '../locales';
import { asAnyService } from '../serviceTokens';

export function addLocaleSchema(builder: SchemaBuilder): void {
  const locale = builder.objectRef<Locale>('Locale').implement({
    fields: (t) => ({
      tag: t.exposeString('tag', { description: 'In canonical BCP 47 form.' }),
      name: t.string({ description: 'In English.', resolve: ({ tag }) => localeName(tag) }),
      direction: t.string({
        description: '`ltr` or `rtl`.',
        resolve: ({ tag }) => localeDirection(tag),
      }),
      isDefault: t.exposeBoolean('isDefault'),
      isActive: t.exposeBoolean('isActive', {
        description: 'Only active locales are offered to translators and validated.',
      }),
      fallback: t.exposeString('fallback', {
        nullable: true,
        description: 'Shown to visitors where this locale has no live page.',
      }),
    }),
  });
  const input = builder.inputType('LocaleInput', {
    fields: (t) => ({
      tag: t.string({ required: true }),
      isDefault: t.boolean(),
      isActive: t.boolean(),
      fallback: t.string({ description: 'Null takes the fallback away.' }),
    }),
  });

  builder.queryField('locales', (t) =>
    t.field({
      type: [locale],
      description: 'The default comes first.',
      resolve: (_root, _args, context) => listLocales(asAnyService(context)),
    }),
  );
  builder.mutationFields((t) => ({
    createLocale: t.field({
      type: locale,
      args: { input: t.arg({ type: input, required: true }) },
      resolve: (_root, { input }, context) => createLocale(context, input),
    }),
    updateLocale: t.field({
      type: locale,
      args: { input: t.arg({ type: input, required: true }) },
      resolve: (_root, { input }, context) => updateLocale(context, input),
    }),
    deleteLocale: t.boolean({
      description: 'Fails with IN_USE while any site or text has the locale.',
      args: { tag: t.arg.string({ required: true }) },
      resolve: (_root, { tag }, context) => deleteLocale(context, tag).then(() => true),
    }),
  }));
}
