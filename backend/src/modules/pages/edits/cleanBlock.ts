import {
  blockPart,
  cleanRichText,
  fieldLimits,
  htmlRuleFor,
  isId,
  placeholderOf,
  type BlockPart,
} from '@waystation/content';
import { object, string, type AnyObjectSchema } from 'yup';
import { invalidField, WaystationError } from '../../../platform/errors';
import { quoted } from '../../../platform/messages';
import { validate } from '../../../platform/validation';
import { withFieldEdits } from '../../contentTypes/fieldValues';
import type { PageScope } from '../pageScope';
import { refusingBadContent } from './refusingBadContent';

const idPattern = /^[\w-]{1,200}$/;
export const slotPattern = /^([\w-]{1,200}\/)?[\w-]{1,200}$/;

const placed = object({
  type: string(),
  slot: string()
    .defined()
    .matches(slotPattern, 'A slot is "placeholder" or "block id/placeholder".'),
}).noUnknown('A block of this type has no "${unknown}".');

const media = placed.shape({
  documentId: string()
    .nullable()
    .test('id', '"documentId" must be the id of a document.', (id) => id == null || isId(id)),
  caption: string().max(fieldLimits.text, 'A caption can have at most ${max} characters.'),
});

const schemas = new Map<unknown, AnyObjectSchema>([
  ['richText', placed.shape({ html: string() })],
  ['image', media],
  ['video', media],
  [
    'element',
    placed.shape({ template: string().required(), behaviour: string(), settings: object() }),
  ],
]);

type ElementPart = Extract<BlockPart, { type: 'element' }>;

function cleanElement(scope: PageScope, given: ElementPart, stored?: BlockPart): ElementPart {
  const element = scope.cmsSite.elementTemplates.find(({ id }) => id === given.template);
  if (!element) {
    // One that the design has lost can still be moved.
    if (stored?.type === 'element' && stored.template === given.template)
      return { ...stored, slot: given.slot };
    throw invalidField('template', `The design has no element template ${quoted(given.template)}.`);
  }
  const { behaviours, description, dataSource } = element;
  const { behaviour = behaviours[0] } = given as Partial<ElementPart>;
  if (!behaviours.includes(behaviour) && behaviour !== Object(stored).behaviour)
    throw invalidField('behaviour', `“${description}” can be: ${behaviours.join(', ')}.`);

  const fields = scope.dataSources.find(({ name }) => name === dataSource?.name)?.settings ?? [];
  const isUnknown = (key: string): boolean => !fields.some((field) => field.key === key);
  // A setting that the data source has lost is dropped, and any other unknown one refused.
  const edits = Object.entries(given.settings ?? {}).filter(
    ([key]) => !(isUnknown(key) && key in Object(Object(stored).settings)),
  );
  const settings = withFieldEdits({ ...scope, fields }, {}, Object.fromEntries(edits));
  return { ...given, behaviour, settings };
}

function clean(scope: PageScope, given: BlockPart, stored?: BlockPart): BlockPart {
  const schema = schemas.get(given.type);
  if (!schema)
    throw invalidField('type', `A block's type is one of: ${[...schemas.keys()].join(', ')}.`);
  validate(given, schema);

  if (given.type === 'element') return cleanElement(scope, given, stored);
  if (given.type !== 'richText')
    return { ...given, documentId: given.documentId ?? null, caption: given.caption ?? '' };
  const rule = htmlRuleFor(scope.cmsSite, placeholderOf(given.slot));
  const previous = stored?.type === 'richText' ? stored.html : '';
  const html = refusingBadContent('html', () => cleanRichText(given.html ?? '', rule, previous));
  return { ...given, html };
}

/** Checks a block's form and cleans its text. Whether it may stand there is judged on publishing. */
export function cleanBlock(
  scope: PageScope,
  id: string,
  given: BlockPart,
  stored?: BlockPart,
): BlockPart {
  if (!idPattern.test(id))
    throw invalidField(blockPart(id), "A block's id has only letters, digits, - and _.");
  try {
    return clean(scope, given, stored);
  } catch (error) {
    throw error instanceof WaystationError ? invalidField(blockPart(id), error.message) : error;
  }
}
