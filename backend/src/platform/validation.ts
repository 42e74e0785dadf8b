import { ValidationError, type AnySchema } from 'yup';
import { invalidField, WaystationError } from './errors';

const maxNesting = 32;

export function isStorable(text: string): boolean {
  return !text.includes('\0') && text.isWellFormed();
}

/** PostgreSQL cannot store NUL or half a surrogate pair, and would fail without saying where. */
function checkStorable(value: unknown, path: readonly string[]): void {
  if (path.length > maxNesting) {
    throw new WaystationError(
      'TOO_LARGE',
      `Input may be nested ${maxNesting} levels deep at most.`,
    );
  }
  if (typeof value === 'string' && !isStorable(value)) {
    const field = path.join('.').toWellFormed() || 'input';
    throw invalidField(field, `${field} holds a NUL character or a broken Unicode character.`);
  }
  if (typeof value === 'number' && Math.abs(value) === Infinity) {
    const field = path.join('.') || 'input';
    throw invalidField(field, `${field} is too large a number.`);
  }
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return;
  for (const [key, item] of Object.entries(value)) {
    checkStorable(key, path);
    checkStorable(item, [...path, key]);
  }
}

/** Yup's types, as a message names them. */
export const typeNames: Record<string, string> = {
  string: 'text',
  number: 'a number',
  boolean: 'true or false',
  array: 'a list',
  object: 'an object',
};

/** Yup's own words for a wrong type are meant for programmers, and repeat the whole value. */
function messageOf({ type, path, message, params }: ValidationError): string {
  const typeName = type === 'typeError' && typeNames[String(params?.type)];
  const isYupsOwn = message.includes('` type, but the final value was');
  return typeName && isYupsOwn ? `${path || 'This'} must be ${typeName}.` : message;
}

/** Refuses input that cannot be stored or breaks the schema, with a message for each field. */
export function validate(input: unknown, schema?: AnySchema): void {
  checkStorable(input, []);
  try {
    schema?.validateSync(input, { strict: true, abortEarly: false });
  } catch (error) {
    if (!(error instanceof ValidationError)) throw error;
    const problems = error.inner.length > 0 ? error.inner : [error];
    // Reversed, so that the first of a field's problems is the one that stays.
    const entries = problems
      .toReversed()
      .map((problem) => [problem.path ?? '', messageOf(problem)]);
    const fields: Record<string, string> = Object.fromEntries(entries);
    throw new WaystationError('INVALID_INPUT', Object.values(fields).reverse().join(' '), {
      fields,
    });
  }
}
