import { object } from 'yup';
import { defineBundleKind } from '../../bundles/bundleKind';
import { atLine } from '../../bundles/lineErrors';
import { loadNamedIds } from '../../bundles/namedIds';
import { errorPagesSchema, updateDefaultErrorPages, withPageIds } from '../errorPages';

/** What holds for a site that sets nothing itself. */
export const defaultLines = defineBundleKind({
  kind: 'defaults',
  schema: object({ errorPages: errorPagesSchema }),
  async import(context, lines) {
    const names = await loadNamedIds(context.db, 'page');
    for (const line of lines)
      await atLine(line, () =>
        updateDefaultErrorPages(context, withPageIds(line.errorPages, names)),
      );
  },
});
