import { object, string } from 'yup';
import { defineBundleKind, type BundleKind } from '../bundles/bundleKind';
import { unknownProperty } from '../bundles/lineSchemas';

/** The `draft` of a kind's lines: changes that are saved once the line's own content has gone live. */
export function draftLines(main: BundleKind): BundleKind {
  const draft = main.schema.omit(['name', 'sourceLocale', 'publish']).noUnknown(unknownProperty);
  return defineBundleKind({
    kind: main.kind,
    schema: object({ name: string().defined(), draft: draft.optional() }),
    runsLast: true,
    async import(context, lines, run) {
      const drafts = lines.flatMap(({ name, draft, lineNumber }) =>
        draft ? { ...draft, name, lineNumber } : [],
      );
      if (drafts.length > 0) await main.import(context, drafts, run);
    },
  });
}
