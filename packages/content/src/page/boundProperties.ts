import { builtInFieldRules, choicesOf, fieldPart, type Field } from '../fields';
import { pageDescriptionSchema, pageTitleSchema } from '../schemas';
import { styledTexts } from '../styledTexts';
import { shownBlocks } from './blockTree';
import type { PageContent, PageModel } from './pageContent';
import type { PageParts } from './pageParts';

function textsByClass(content: PageContent, { cmsSite }: PageModel): Map<string, string> {
  const entries = shownBlocks(content, cmsSite).flatMap(({ block }) =>
    block.type === 'richText' && block.html.includes(' class="')
      ? [...styledTexts(block.html)]
      : [],
  );
  // Reversed, so that the first on the page is the one that stays.
  return new Map(entries.reverse());
}

/** 2026-05-31, 31.5.2026 and 31 May 2026. With slashes, day and month could be either way round. */
function readDate(text: string): string | undefined {
  const [, day = '', month = '', year] = /^(\d\d?)\. ?(\d\d?)\. ?(\d{4})$/.exec(text) ?? [];
  if (year) return `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}T00:00Z`;
  if (/^\d{4}-\d\d-\d\d$/.test(text)) return `${text}T00:00Z`;
  const isInWords = /^(\d\d? [a-z]+|[a-z]+ \d\d?,?) \d{4}$/i.test(text);
  return isInWords ? (new Date(`${text} UTC`).toJSON() ?? undefined) : text;
}

function valueFrom(text: string, { type, settings }: Field): unknown {
  if (type === 'number') return Number(text);
  if (type === 'dateTime') return readDate(text);
  if (type === 'choice') return choicesOf(settings).find(({ label }) => label === text)?.value;
  return type === 'text' || type === 'longText' ? text : undefined;
}

function editFor(property: string, text: string, { fields }: PageModel): Partial<PageParts> {
  if (property === 'title') return pageTitleSchema.isValidSync(text) ? { title: text } : {};
  if (property === 'description')
    return pageDescriptionSchema.isValidSync(text) ? { description: text } : {};

  const field = fields.find(({ key }) => key.toLowerCase() === property.toLowerCase());
  const rules = builtInFieldRules.find(({ name }) => name === field?.type);
  const value = field && valueFrom(text, field);
  return field && rules && !rules.refuse(value, field.settings)
    ? ({ [fieldPart(field.key)]: value } as Partial<PageParts>)
    : {};
}

/**
 * The edits that follow from text in a style that is bound to a property. Only text that has changed
 * counts, so a property can still be set by hand. Text that its field cannot take fills nothing.
 */
export function boundEdits(
  before: PageContent,
  after: PageContent,
  model: PageModel,
): Partial<PageParts> {
  const { styleBindings } = model.cmsSite;
  if (styleBindings.length === 0) return {};
  const [old, texts] = [textsByClass(before, model), textsByClass(after, model)];
  const edits = styleBindings.map(({ className, property }) => {
    const text = texts.get(className)?.replace(/\s+/g, ' ').trim();
    return text && texts.get(className) !== old.get(className)
      ? editFor(property, text, model)
      : {};
  });
  return Object.assign({}, ...edits);
}
