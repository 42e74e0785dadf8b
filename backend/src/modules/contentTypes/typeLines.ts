import { array } from 'yup';
import { invalidField } from '../../platform/errors';
import { defineBundleKind } from '../bundles/bundleKind';
import { atLine } from '../bundles/lineErrors';
import { unknownProperty } from '../bundles/lineSchemas';
import { loadColumns, loadContentTypes } from './readTypes';
import { columnSchema, createColumn, updateColumn } from './writeColumns';
import {
  contentTypeSchema,
  createContentType,
  fieldUseSchema,
  updateContentType,
} from './writeTypes';

function unchangeable(property: string, stored: string | null): Error {
  return invalidField(property, `Its "${property}" is ${stored}, and cannot change.`);
}

/** Importing a column again pushes it to the types that use it. */
export const columnLines = defineBundleKind({
  kind: 'column',
  schema: columnSchema,
  identify: ({ key }) => key.toLowerCase(),
  async import(context, lines) {
    const columns = await loadColumns(context.db);
    for (const line of lines) {
      const { key, label, help, type, settings, isRequired, isLocalizable, panel } = line;
      const given = { key, label, help, settings, isRequired, isLocalizable, panel };
      const stored = columns.find((column) => column.key === key);
      await atLine(line, () => {
        if (!stored) return createColumn(context, { ...given, type });
        if (stored.type !== type) throw unchangeable('type', stored.type);
        return updateColumn(context, { ...given, baseRevision: stored.revision, push: true });
      });
    }
  },
});

export const typeLines = defineBundleKind({
  kind: 'type',
  schema: contentTypeSchema
    .omit(['ownFields'])
    .shape({ fields: array(fieldUseSchema.noUnknown(unknownProperty)) }),
  identify: ({ key }) => key,
  async import(context, lines) {
    const types = await loadContentTypes(context.db);
    const waiting = new Map(lines.map((line) => [line.key, line]));

    async function importType(line: (typeof lines)[number]): Promise<void> {
      const { key, name, parent, sites, fields: ownFields } = line;
      waiting.delete(key);
      const parentLine = parent && waiting.get(parent);
      if (parentLine) await importType(parentLine);
      const stored = types.find((type) => type.key === key);
      await atLine(line, () => {
        if (!stored) return createContentType(context, { key, name, parent, sites, ownFields });
        if (parent && parent !== stored.parent) throw unchangeable('parent', stored.parent);
        const baseRevision = stored.revision;
        return updateContentType(context, { key, name, sites, ownFields, baseRevision });
      });
    }

    for (const line of waiting.values()) await importType(line);
  },
});
