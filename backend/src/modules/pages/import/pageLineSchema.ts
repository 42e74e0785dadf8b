import { pageDescriptionSchema, pageNameSchema, pageTitleSchema } from '@waystation/content';
import { array, boolean, object, string, type InferType } from 'yup';
import type { BundleLine } from '../../bundles/bundleKind';
import { localeTagSchema, recordOf, unknownProperty } from '../../bundles/lineSchemas';
import { reviewProperties } from '../../localization/localizationLines';

const text = {
  title: pageTitleSchema.optional(),
  description: pageDescriptionSchema.optional(),
  body: string(),
  template: string(),
  fields: object().optional(),
  placeholders: object().optional(),
  publish: boolean(),
};

const translationSchema = object({
  ...text,
  ...reviewProperties,
  paragraphs: array(string().nullable().defined()),
  captions: recordOf(string().defined()),
  segments: recordOf(string().defined()),
})
  .noUnknown(unknownProperty)
  .test(
    'form',
    '"${path}" can have "body" or "paragraphs", but not both.',
    (given) => given?.body === undefined || !given.paragraphs,
  );

export const pageLineSchema = object({
  name: pageNameSchema.defined(),
  type: string(),
  sourceLocale: localeTagSchema,
  ...text,
  translations: recordOf(translationSchema),
});

export type PageLine = BundleLine<InferType<typeof pageLineSchema>>;
export type TranslationLine = InferType<typeof translationSchema>;
