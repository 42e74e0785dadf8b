import { parseUnitId, plainText, type UnitKey } from '@waystation/exchange';
import { localeName } from '@waystation/translation';
import type { Context } from '../../platform/context';
import { isAnyOf } from '../../platform/database/expressions';
import { withSavepoint } from '../../platform/database/transactions';
import { WaystationError } from '../../platform/errors';
import { groupBy } from '../../platform/groupBy';
import { filterAccessible } from '../identity/access/checkAccess';
import { localizedFields, type Entity, type Translation } from '../localization/entity';
import type { FieldEdit } from '../localization/judgeEdit';
import { applyLocalizations, type Localization } from '../localization/localize';
import { openEntities } from '../localization/openEntities';
import { isHtml } from './fieldUnits';
import { judgeUnit, type Outcome, type Verdict } from './judgeUnit';
import type { PlacedUnit } from './unitLocales';

/** What a report says of a unit, beside its outcome. */
export interface Finding extends Omit<Verdict, 'outcome' | 'edit'> {
  entityTitle?: string;
  fieldTitle?: string;
  isHtml?: boolean;
}

export interface PendingUnit {
  position: number;
  unit: PlacedUnit;
  /** The portal's text that the person has seen, and agreed to replace. */
  mayReplace?: string;
}

export interface SettledUnit {
  position: number;
  outcome: Outcome;
  finding: Finding;
  isWritten: boolean;
}

type KnownUnit = PendingUnit & { key: UnitKey };
type Origin = Translation['origin'];

function leftOut(
  { position, unit }: PendingUnit,
  outcome: Outcome,
  message: string,
  entity?: Entity,
): SettledUnit {
  const finding = { message, entityTitle: entity?.title, incoming: plainText(unit.target ?? []) };
  return { position, outcome, finding, isWritten: false };
}

async function loadExportTimes(
  { db }: Context,
  entities: Iterable<Entity>,
): Promise<Map<string, Date>> {
  const rows = await db
    .selectFrom('translationExports')
    .selectAll()
    .where(
      isAnyOf(
        'sourceId',
        [...entities].map(({ sourceId }) => sourceId),
      ),
    )
    .execute();
  return new Map(rows.map((row) => [`${row.sourceId} ${row.locale}`, row.exportedAt]));
}

/** The units of one entity in one locale. */
function judgeAll(
  entity: Entity,
  locale: string,
  units: readonly KnownUnit[],
  exportedAt?: Date,
): (SettledUnit & { edit?: FieldEdit })[] {
  const fields = new Map(
    localizedFields(entity, locale).map((one) => [one.definition.fieldName, one]),
  );
  return units.map((pending) => {
    const field = fields.get(pending.key.fieldName);
    if (locale === entity.sourceLocale)
      return leftOut(pending, 'REFUSED', `${localeName(locale)} is its source locale.`, entity);
    if (!field) return leftOut(pending, 'UNKNOWN', 'This field is no longer there.', entity);
    const { outcome, edit, ...found } = judgeUnit(pending.unit, entity, field, exportedAt);
    const isWritten =
      Boolean(edit) && (outcome !== 'EDITED' || pending.mayReplace === found.present);
    const { definition } = field;
    const names = {
      entityTitle: entity.title,
      fieldTitle: definition.title,
      isHtml: isHtml(definition),
    };
    return {
      position: pending.position,
      outcome,
      finding: { ...found, ...names },
      isWritten,
      edit,
    };
  });
}

/** `refusal` says that writing has been tried, and why it failed. */
async function settleType(
  context: Context,
  units: readonly [KnownUnit, ...KnownUnit[]],
  origin: Origin,
  refusal?: string,
): Promise<SettledUnit[]> {
  const named = [...new Set(units.map(({ key }) => key.entityId))].map((id) => ({ id }));
  const readable = await filterAccessible(context, 'localization.read', named);
  const entities = await openEntities(
    context,
    units[0].key,
    readable.map(({ id }) => id),
    { lock: true },
  );
  const exportTimes = await loadExportTimes(context, entities.values());

  const [settled, localizations]: [SettledUnit[], Localization[]] = [[], []];
  for (const [entityId, ofEntity] of groupBy(units, ({ key }) => key.entityId)) {
    const entity = entities.get(entityId);
    if (!entity) {
      const message = 'Its entity does not exist here, or is closed to you.';
      settled.push(...ofEntity.map((unit) => leftOut(unit, 'UNKNOWN', message)));
      continue;
    }
    for (const [locale, own] of groupBy(ofEntity, ({ unit }) => unit.locale)) {
      const judged = judgeAll(entity, locale, own, exportTimes.get(`${entity.sourceId} ${locale}`));
      const edits = judged.flatMap(({ isWritten, edit }) =>
        isWritten && edit ? { ...edit, origin } : [],
      );
      settled.push(...judged.map(({ edit, ...unit }) => unit));
      localizations.push({ entity, locale, edits });
    }
  }
  if (refusal === undefined) {
    await applyLocalizations(context, localizations);
    return settled;
  }
  return settled.map((unit) =>
    unit.isWritten
      ? {
          ...unit,
          outcome: 'REFUSED',
          isWritten: false,
          finding: { ...unit.finding, message: refusal },
        }
      : unit,
  );
}

/** Halves what is refused, as a page that is checked out is, until the cause stands alone. */
async function settleAround(
  context: Context,
  units: readonly KnownUnit[],
  origin: Origin,
): Promise<SettledUnit[]> {
  const [first, ...others] = units;
  if (!first) return [];
  try {
    return await withSavepoint(context.db, () => settleType(context, [first, ...others], origin));
  } catch (error) {
    if (!(error instanceof WaystationError)) throw error;
    const owners = [
      ...groupBy(units, ({ key, unit }) => `${unit.locale} ${key.entityId}`).values(),
    ];
    const parts =
      owners.length > 1
        ? owners
        : error.code === 'INVALID_INPUT'
          ? units.map((unit) => [unit])
          : [];
    if (parts.length < 2) return settleType(context, [first, ...others], origin, error.message);
    const half = Math.ceil(parts.length / 2);
    return [
      ...(await settleAround(context, parts.slice(0, half).flat(), origin)),
      ...(await settleAround(context, parts.slice(half).flat(), origin)),
    ];
  }
}

/** Judges some units and writes those that may be, in the open transaction. */
export async function settleUnits(
  context: Context,
  units: readonly PendingUnit[],
  origin: Origin,
): Promise<SettledUnit[]> {
  const [settled, known]: [SettledUnit[], KnownUnit[]] = [[], []];
  for (const pending of units) {
    const { id, refusal } = pending.unit;
    const key = parseUnitId(id);
    if (!key)
      settled.push(
        leftOut(pending, 'UNKNOWN', id ? 'Waystation did not make this id.' : 'It has no id.'),
      );
    else if (refusal) settled.push(leftOut(pending, 'REFUSED', refusal));
    else known.push({ ...pending, key });
  }
  for (const own of groupBy(known, ({ key }) =>
    JSON.stringify([key.serviceId, key.entityType]),
  ).values())
    settled.push(...(await settleAround(context, own, origin)));
  return settled;
}
