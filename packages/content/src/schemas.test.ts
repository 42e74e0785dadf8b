import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  pageDescriptionSchema,
  pageTitleSchema,
  siteKeySchema,
  slugFrom,
  slugSchema,
} from './index';

const check = (schema, value) => schema.validateSync(value, { strict: true });

it.each([
  ['U\u0308ber uns & mehr', 'über-uns-mehr'],
  ["What's new?", 'whats-new'],
  ['من نحن؟', 'من-نحن'],
  ['हिन्दी पाठ', 'हिन्दी-पाठ'],
  ['ＡＢＣ・会社', 'abc-会社'],
  ['❤️ !', ''],
])('makes a slug of %j', (text, slug) => expect(slugFrom(text)).toBe(slug));

it('makes only slugs that are accepted', () => {
  const text = fc.string({ unit: 'grapheme', maxLength: 150, size: 'max' });
  fc.assert(
    fc.property(text, (any) => slugSchema.isValidSync(slugFrom(`a${any}`), { strict: true })),
    { seed: 3, numRuns: 300 },
  );
});

it.each([
  ['Enter a slug.', slugSchema, ''],
  ['must be in lower case', slugSchema, 'About'],
  ['only letters, digits', slugSchema, 'a/b'],
  ['accents composed', slugSchema, 'u\u0308'],
  ['reserved', slugSchema, '_'],
  ['reserved', slugSchema, '..'],
  ['only spaces', pageTitleSchema, '  '],
  ['one line', pageTitleSchema, 'a\nb'],
  ['must be text', pageTitleSchema, 5],
  ['at most 300', pageTitleSchema, 'a'.repeat(301)],
  ['control characters', pageDescriptionSchema, 'a\0'],
  ['a to z', siteKeySchema, 'bücher'],
  ['hyphen', siteKeySchema, 'shop-'],
])('refuses with "%s"', (message, schema, value) => {
  expect(() => check(schema, value)).toThrow(message);
});

it('lets a description be empty, and any text be made optional', () => {
  expect(check(pageDescriptionSchema, '')).toBe('');
  expect(check(slugSchema.optional(), undefined)).toBeUndefined();
});
