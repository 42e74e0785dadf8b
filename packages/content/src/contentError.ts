/** Content or a design that cannot be used. The message names the cause, for the person to read. */
export class ContentError extends Error {
  override readonly name = 'ContentError';
}
