import type { SchemaBuilder } from '../../../platform/graphql/buildSchema';
import {
  listErrorFiles,
  readDefaultErrorPages,
  updateDefaultErrorPages,
  type ErrorPageEdits,
} from '../errorPages';

export const errorPagesDescription =
  'By the kind of error: the id of a page, or "file:" and the path of a file of the design.';

/** Gives the input type, which a site's settings take too. */
export function addErrorPageSchema(
  builder: SchemaBuilder,
): ReturnType<typeof builder.inputRef<ErrorPageEdits>> {
  const input = builder.inputRef<ErrorPageEdits>('ErrorPagesInput');
  input.implement({
    description: `${errorPagesDescription} Null takes one away, and one that is left out stays.`,
    fields: (t) => ({
      notFound: t.string(),
      serverError: t.string(),
      login: t.string(),
      noAccess: t.string(),
    }),
  });

  builder.queryFields((t) => ({
    defaultErrorPages: t.field({
      type: 'JSON',
      description: errorPagesDescription,
      resolve: (_root, _args, context) => readDefaultErrorPages(context),
    }),
    errorFiles: t.stringList({
      description: 'The files of the live design that can be error pages.',
      resolve: (_root, _args, context) => listErrorFiles(context),
    }),
  }));
  builder.mutationField('updateDefaultErrorPages', (t) =>
    t.field({
      type: 'JSON',
      description: 'For sites that have none of their own. Applies at once.',
      args: { input: t.arg({ type: input, required: true }) },
      resolve: (_root, args, context) => updateDefaultErrorPages(context, args.input),
    }),
  );
  return input;
}
