import { canonicalLocale } from '@waystation/translation';
import { boolean, object } from 'yup';
import { defineBundleKind } from '../bundles/bundleKind';
import { atLine, badLine } from '../bundles/lineErrors';
import { localeTagSchema } from '../bundles/lineSchemas';
import { saveLocale } from './locales';

export const localeLines = defineBundleKind({
  kind: 'locale',
  schema: object({
    tag: localeTagSchema.defined(),
    default: boolean(),
    active: boolean(),
    fallback: localeTagSchema.nullable(),
  }),
  identify: ({ tag }) => canonicalLocale(tag) ?? tag,
  async import(context, lines) {
    const [first, second] = lines.filter((line) => line.default);
    if (first && second)
      throw badLine(second, `Line ${first.lineNumber} already names the default locale.`);

    // All exist, and the new default is in place, before any line's further settings apply.
    for (const line of lines) {
      const isDefault = line.default || undefined;
      await atLine(line, () => saveLocale(context, { tag: line.tag, isActive: true, isDefault }));
    }
    for (const line of lines) {
      const { tag, fallback, active: isActive, default: isDefault } = line;
      await atLine(line, () => saveLocale(context, { tag, fallback, isActive, isDefault }));
    }
  },
});
