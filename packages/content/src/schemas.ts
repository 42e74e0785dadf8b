import { string, type StringSchema } from 'yup';
import { maxSlugLength } from './slugFrom';

/** The first problem with a text, if it has one. */
type Check = (text: string) => string | false;

/** Checks run in order and only the first complaint is shown, so it is the most useful one. */
export function textSchema(noun: string, maxLength: number, ...checks: Check[]): StringSchema {
  const all: Check[] = [
    (text) => [...text].length > maxLength && `can have at most ${maxLength} characters`,
    (text) => /[^\P{Cc}\t\n\r]|\p{Cs}/u.test(text) && 'cannot contain control characters',
    ...checks,
  ];
  return string()
    .typeError(`The ${noun} must be text.`)
    .test('text', (text, { createError }) => {
      const problem = text && all.map((check) => check(text)).find(Boolean);
      return !problem || createError({ message: `The ${noun} ${problem}.` });
    });
}

export function requiredText(
  noun: string,
  maxLength: number,
  ...checks: Check[]
): StringSchema<string> {
  const notBlank: Check = (text) => !text.trim() && 'cannot be only spaces';
  const oneLine: Check = (text) => /[\n\r]/.test(text) && 'must be on one line';
  return textSchema(noun, maxLength, notBlank, oneLine, ...checks).required(`Enter a ${noun}.`);
}

const urlPart: Check[] = [
  (text) =>
    /[^\p{L}\p{M}\p{N}._-]/u.test(text) &&
    'can have only letters, digits, hyphens, underscores and dots',
  (text) => text !== text.toLowerCase() && 'must be in lower case',
  (text) => text !== text.normalize('NFC') && 'must have its accents composed (Unicode form NFC)',
  (text) => ['_', '.', '..'].includes(text) && `cannot be "${text}", which is reserved`,
];

/** A node's part of a URL. */
export const slugSchema = requiredText('slug', maxSlugLength, ...urlPart);

/** A page's unique name, which is a URL too. */
export const pageNameSchema = requiredText('name', maxSlugLength, ...urlPart);

export const maxPageTitleLength = 300;
export const pageTitleSchema = requiredText('title', maxPageTitleLength);

export const maxPageDescriptionLength = 2000;

/** May be empty or absent. */
export const pageDescriptionSchema = textSchema('description', maxPageDescriptionLength);

/** As long as a title, since a label often starts as one. */
export const nodeLabelSchema = requiredText('label', maxPageTitleLength);

/** Every site has this menu. */
export const mainMenuKey = 'main';

/** Templates write it as `menus.<key>`. */
export const menuKeySchema = requiredText(
  'key',
  63,
  (text) => /[^a-z0-9-]/.test(text) && 'can have only the letters a to z, digits and hyphens',
  (text) => /^[^a-z]/.test(text) && 'must start with a letter',
);

export const menuNameSchema = requiredText('name', 100);

/** What another system calls a node. An empty one is none. */
export const externalIdSchema = textSchema('external id', 200).nullable();

function isAddress(text: string): boolean {
  return (
    /^\/(?![/\\])/.test(text) || (/^(https?:\/\/|mailto:.|tel:.)/i.test(text) && URL.canParse(text))
  );
}

/** Where a node leads, if that is neither a page nor a document. */
export const externalUrlSchema = requiredText(
  'link',
  2000,
  (text) => /\s/.test(text) && 'cannot contain spaces',
  (text) => !isAddress(text) && 'must start with https://, http://, mailto:, tel: or one slash',
)
  .nullable()
  .optional();

/** A DNS label, because every site answers at `<key>.localhost`. */
export const siteKeySchema = requiredText(
  'site key',
  63,
  (text) => /[^a-z0-9-]/.test(text) && 'can have only the letters a to z, digits and hyphens',
  (text) => /^-|-$/.test(text) && 'cannot start or end with a hyphen',
);
