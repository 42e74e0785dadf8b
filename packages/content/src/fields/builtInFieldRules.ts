import { safeLinkUrl } from '../richText/safeUrls';
import { choicesOf, toField, type LinkValue, type Settings } from './field';
import type { FieldRules } from './fieldRules';

export const fieldLimits = { text: 2000, longText: 100_000, listItems: 200 };

const uuid = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/;
const instant = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:?\d\d)$/;

const setting = {
  maxLength: toField({ key: 'maxLength', label: 'Most characters', type: 'number' }),
  min: toField({ key: 'min', label: 'Lowest value', type: 'number' }),
  max: toField({ key: 'max', label: 'Highest value', type: 'number' }),
  timeZone: toField({
    key: 'timeZone',
    label: 'Time zone on the live site',
    help: 'UTC unless chosen. Editors always see their own.',
    type: 'choice',
    settings: { choices: Intl.supportedValuesOf('timeZone').join('\n') },
  }),
  isDateOnly: toField({ key: 'isDateOnly', label: 'Show visitors no time', type: 'boolean' }),
  choices: toField({
    key: 'choices',
    label: 'Choices',
    help: 'One on each line. Write “value | Label” to be able to reword the label later.',
    type: 'longText',
    isRequired: true,
  }),
};

export function isId(value: unknown): value is string {
  return typeof value === 'string' && uuid.test(value);
}

function refuseText(value: unknown, limit: number): string | undefined {
  if (typeof value !== 'string') return 'This must be text.';
  return value.length > limit
    ? `This can have at most ${limit.toLocaleString('en')} characters.`
    : undefined;
}

function refuseLine(value: unknown): string | undefined {
  const hasLines = typeof value === 'string' && /[\r\n]/.test(value);
  return hasLines ? 'This must be on one line.' : refuseText(value, fieldLimits.text);
}

function refuseId(noun: string): (value: unknown) => string | undefined {
  return (value) => (isId(value) ? undefined : `This must be the id of a ${noun}.`);
}

function refuseList(
  refuseItem: (item: unknown) => string | undefined,
): (value: unknown) => string | undefined {
  return (value) => {
    if (!Array.isArray(value)) return 'This must be a list.';
    if (value.length > fieldLimits.listItems)
      return `This can have at most ${fieldLimits.listItems} items.`;
    if (new Set(value).size < value.length) return 'This has the same item twice.';
    return value.map(refuseItem).find(Boolean);
  };
}

function refuseDateTime(value: unknown): string | undefined {
  const day = typeof value === 'string' && instant.test(value) && value.slice(0, 10);
  // `Date` would roll 30 February over into March.
  const isReal = day && Date.parse(value) && new Date(day).toJSON()?.startsWith(day);
  return isReal ? undefined : 'This must be a date and time with a zone, as in 2026-05-31T09:00Z.';
}

function refuseLink(value: unknown): string | undefined {
  const { href, label, ...rest } = Object(value);
  if (typeof href !== 'string' || typeof label !== 'string' || Object.keys(rest).length > 0)
    return 'A link has an "href" and a "label".';
  return href && safeLinkUrl(href) !== href
    ? 'A link can lead to a page, a document, or an http, https, mailto or tel address.'
    : (refuseLine(href) ?? refuseLine(label));
}

function checkLength(text: string, { maxLength }: Settings): string | undefined {
  const { length } = [...new Intl.Segmenter().segment(maxLength ? text : '')];
  return typeof maxLength === 'number' && length > maxLength
    ? `This has ${length} characters, and can have ${maxLength}.`
    : undefined;
}

function checkRange(value: number, { min, max }: Settings): string | undefined {
  if (typeof min === 'number' && value < min) return `This must be ${min} or more.`;
  return typeof max === 'number' && value > max ? `This must be ${max} or less.` : undefined;
}

function checkChoices(chosen: string | string[], settings: Settings): string | undefined {
  const choices = choicesOf(settings);
  const stray = [chosen].flat().find((one) => !choices.some(({ value }) => value === one));
  return stray === undefined ? undefined : `“${stray}” is not one of the choices.`;
}

export const builtInFieldRules: readonly FieldRules[] = [
  {
    name: 'text',
    title: 'Text',
    settings: [setting.maxLength],
    refuse: refuseLine,
    check: checkLength,
  },
  {
    name: 'longText',
    title: 'Long text',
    settings: [setting.maxLength],
    refuse: (value) => refuseText(value, fieldLimits.longText),
    check: checkLength,
  },
  { name: 'richText', title: 'Rich text', refuse: (value) => refuseText(value, Infinity) },
  {
    name: 'number',
    title: 'Number',
    settings: [setting.min, setting.max],
    refuse: (value) => (Number.isFinite(value) ? undefined : 'This must be a number.'),
    check: checkRange,
  },
  {
    name: 'boolean',
    title: 'Yes or no',
    refuse: (value) => (typeof value === 'boolean' ? undefined : 'This must be true or false.'),
  },
  {
    name: 'dateTime',
    title: 'Date and time',
    settings: [setting.timeZone, setting.isDateOnly],
    refuse: refuseDateTime,
  },
  {
    name: 'choice',
    title: 'Single choice',
    settings: [setting.choices],
    refuse: refuseLine,
    check: checkChoices,
  },
  {
    name: 'choices',
    title: 'Multiple choice',
    settings: [setting.choices],
    refuse: refuseList(refuseLine),
    check: checkChoices,
  },
  {
    name: 'link',
    title: 'Link',
    refuse: refuseLink,
    check: ({ href }: LinkValue) => (href ? undefined : 'This link leads nowhere.'),
  },
  { name: 'image', title: 'Image', refuse: refuseId('document') },
  { name: 'reference', title: 'Reference to a page', refuse: refuseId('page') },
  { name: 'references', title: 'List of references', refuse: refuseList(refuseId('page')) },
];
