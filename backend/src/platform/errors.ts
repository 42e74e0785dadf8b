export type ErrorCode =
  | 'UNAUTHENTICATED'
  | 'FORBIDDEN'
  | 'NOT_FOUND'
  | 'INVALID_INPUT'
  | 'CONFLICT'
  | 'TOO_LARGE'
  | 'TOO_MANY_REQUESTS'
  | 'UNAVAILABLE'
  // Plugins and features add codes of their own.
  | (string & {});

/**
 * A failure that its caller can do something about. The message reaches them word for word, and
 * `details` become a GraphQL error's `extensions`. Any other error is logged and shown as internal.
 *
 * @example throw new WaystationError('NOT_FOUND', 'This review does not exist any more.');
 */
export class WaystationError extends Error {
  override readonly name = 'WaystationError';

  constructor(
    readonly code: ErrorCode,
    message: string,
    readonly details: Readonly<Record<string, unknown>> = {},
  ) {
    super(message);
  }
}

/** Refuses one field of an input. Forms show the message at that field. */
export function invalidField(field: string, message: string): WaystationError {
  return new WaystationError('INVALID_INPUT', message, { fields: { [field]: message } });
}
