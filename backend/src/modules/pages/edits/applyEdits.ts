import {
  allBlocks,
  blockPart,
  boundEdits,
  fieldPart,
  fromParts,
  orderPart,
  pageDescriptionSchema,
  pageLimits,
  pageTitleSchema,
  partsOfKind,
  templatesFor,
  toParts,
  type PageContent,
  type PageParts,
} from '@waystation/content';
import { object, string } from 'yup';
import { invalidField, WaystationError } from '../../../platform/errors';
import { quoted } from '../../../platform/messages';
import { changedKeys } from '../../../platform/revisions';
import { validate } from '../../../platform/validation';
import { withFieldEdits } from '../../contentTypes/fieldValues';
import type { PageScope } from '../pageScope';
import { cleanBlock, slotPattern } from './cleanBlock';

/** A part that is present and `undefined` is taken away. */
export type PartEdits = Partial<PageParts>;

const ownPartsSchema = object({
  title: pageTitleSchema.optional(),
  description: pageDescriptionSchema,
  template: string(),
});

export function requireTemplate({ cmsSite, lineage }: PageScope, wanted?: string): string {
  const ids = templatesFor(cmsSite, lineage, lineage[0]?.key ?? '').map(({ id }) => id);
  const id = wanted ?? ids[0];
  if (id && ids.includes(id)) return id;
  const lack = `The design has no template ${wanted ? `${quoted(wanted)} ` : ''}for the type ${lineage[0]?.name}.`;
  throw invalidField('template', ids.length > 0 ? `${lack} It has: ${ids.join(', ')}.` : lack);
}

function tooManyBlocks(): WaystationError {
  const { blocks, depth } = pageLimits;
  return new WaystationError(
    'TOO_LARGE',
    `A page can have ${blocks} blocks, nested ${depth} deep.`,
  );
}

/** Edits as they would be stored. Whatever cannot be is refused, by the name of its part. */
export function cleanEdits(scope: PageScope, stored: PageParts, edits: PartEdits): PartEdits {
  validate(edits, ownPartsSchema);
  const cleaned = { ...edits };
  if (edits.template && edits.template !== stored.template) requireTemplate(scope, edits.template);

  for (const [key, value] of partsOfKind(edits, 'field')) {
    const before = { [key]: stored[fieldPart(key)] };
    cleaned[fieldPart(key)] = withFieldEdits(scope, before, { [key]: value })[key];
  }
  const blocks = partsOfKind(edits, 'block');
  if (blocks.filter(([, block]) => block).length > pageLimits.blocks) throw tooManyBlocks();
  for (const [id, block] of blocks) {
    cleaned[blockPart(id)] =
      block == null ? undefined : cleanBlock(scope, id, block, stored[blockPart(id)]);
  }
  for (const [slot, ids] of partsOfKind(edits, 'order')) {
    if (!slotPattern.test(slot) || !Array.isArray(ids ?? []))
      throw invalidField(
        orderPart(slot),
        'An order is a list of block ids, by the name of a slot.',
      );
  }
  return cleaned;
}

/** The parts in which `after` differs, as edits to `before`. */
export function editsBetween(before: PageParts, after: PageParts): PartEdits {
  const changed = changedKeys(before, after);
  return Object.fromEntries(changed.map((name) => [name, after[name]])) as PartEdits;
}

/** The content with edits that are clean already, and with what styled text then fills in. */
export function withCleanEdits(
  scope: PageScope,
  content: PageContent,
  edits: PartEdits,
): PageContent {
  const parts = { ...toParts(content), ...edits } as PageParts;
  const edited = fromParts(parts);
  const blocks = allBlocks(edited);
  if (blocks.length > pageLimits.blocks || blocks.some(({ depth }) => depth > pageLimits.depth))
    throw tooManyBlocks();
  const bound = boundEdits(content, edited, scope);
  if (Object.keys(bound).length === 0) return edited;
  return fromParts({ ...parts, ...cleanEdits(scope, parts, bound) } as PageParts);
}

/** Every way into a page goes through here. */
export function applyEdits(scope: PageScope, content: PageContent, edits: PartEdits): PageContent {
  return withCleanEdits(scope, content, cleanEdits(scope, toParts(content), edits));
}

/** `after`, checked and cleaned in each part that differs from `before`. */
export function applyContent(
  scope: PageScope,
  before: PageContent,
  after: PageContent,
): PageContent {
  return applyEdits(scope, before, editsBetween(toParts(before), toParts(after)));
}
