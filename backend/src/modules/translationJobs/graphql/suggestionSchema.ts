import type { SchemaBuilder } from '../../../platform/graphql/buildSchema';
import { suggestTranslation, type MachineSuggestion } from '../suggest';

export function addSuggestionSchema(builder: SchemaBuilder): void {
  const suggestion = builder.objectRef<MachineSuggestion>('MachineSuggestion').implement({
    fields: (t) => ({
      moduleTitle: t.exposeString('moduleTitle'),
      fieldValue: t.exposeString('fieldValue'),
    }),
  });
  builder.queryField('machineSuggestion', (t) =>
    t.field({
      type: suggestion,
      nullable: true,
      args: {
        input: t.arg({ type: 'EntityInput', required: true }),
        locale: t.arg.string({ required: true }),
        fieldName: t.arg.string({ required: true }),
      },
      resolve: (_root, args, context) => suggestTranslation(context, args),
    }),
  );
}
