import { string } from 'yup';
import { requiredText, textSchema } from '../schemas';

/** `title` and `description` are every page's own. The rest would be found on any object. */
const reserved = ['title', 'description', ...Object.getOwnPropertyNames(Object.prototype)];

/** What templates call a field. */
export const columnKeySchema = requiredText(
  'key',
  60,
  (key) => !/^[a-z][a-zA-Z0-9]*$/.test(key) && 'must be one word in camel case, as in closingDate',
  (key) => reserved.includes(key) && `cannot be "${key}", which is reserved`,
);

/** What designs and bundles call a content type. */
export const contentTypeKeySchema = requiredText(
  'key',
  60,
  (key) =>
    !/^[a-z][a-z0-9-]*$/.test(key) &&
    'must start with a letter, and have only a to z, digits and hyphens',
);

export const contentTypeNameSchema = requiredText('name', 100);
export const fieldLabelSchema = requiredText('label', 100);
export const fieldHelpSchema = textSchema('help', 500);
export const fieldPanelSchema = textSchema('panel', 100);
export const fieldTypeNameSchema = string().required('Choose a field type.');
