import { ValidationError, type Schema } from 'yup';

/**
 * The first message for each field that fails the schema. Formik's own check is not used because
 * it turns empty text into `undefined`, and so would judge other values than the server does.
 */
export function schemaErrors(schema: Schema | undefined, values: object): Record<string, string> {
  const errors: Record<string, string> = {};
  try {
    schema?.validateSync(values, { abortEarly: false });
  } catch (error) {
    if (!ValidationError.isError(error)) throw error;
    for (const { path = '', message } of error.inner)
      errors[path.replace(/[.[].*/, '')] ??= message;
  }
  return errors;
}
