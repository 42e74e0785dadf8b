import type { Context } from '../../platform/context';
import { batches } from '../../platform/database/expressions';
import { findDefinition, ownServiceId } from '../localization/definitions';
import { localizedFields } from '../localization/entity';
import { openEntities } from '../localization/openEntities';
import { entityBatchSize } from '../localization/sources';
import { type ExportScope, type Line } from './exportScope';
import { reviewStateOf } from './reviewState';

async function* localizationLines(context: Context, entityType: string): AsyncGenerator<Line> {
  const type = { serviceId: ownServiceId, entityType };
  const definition = await findDefinition(context.db, type);
  if (!definition) return;
  const sources = await context.db
    .selectFrom('sourceEntities')
    .select('entityId')
    .where('definitionId', '=', definition.id)
    .orderBy('entityId')
    .execute();
  for (const ids of batches(
    sources.map(({ entityId }) => entityId),
    entityBatchSize,
  )) {
    const entities = await openEntities(context, type, ids, { isSnapshot: true });
    for (const entity of ids.flatMap((id) => entities.get(id) ?? [])) {
      for (const locale of [...entity.translations.keys()].sort()) {
        const written = localizedFields(entity, locale).filter(({ fieldValue }) => fieldValue);
        if (written.length === 0) continue;
        const fields = Object.fromEntries(
          written.map(({ definition, fieldValue }) => [definition.fieldName, fieldValue]),
        );
        yield {
          kind: 'localization',
          entityType,
          entityId: entity.entityId,
          locale,
          fields,
          ...reviewStateOf(written),
        };
      }
    }
  }
}

/** The kinds that plugins export themselves, each with its translations. */
export async function* pluginLines({ context }: ExportScope): AsyncGenerator<Line> {
  for (const kind of context.plugins.flatMap(({ bundleKinds = [] }) => bundleKinds)) {
    if (!kind.export) continue;
    for (const line of await kind.export(context)) yield { kind: kind.kind, ...line };
    yield* localizationLines(context, kind.kind);
  }
}
