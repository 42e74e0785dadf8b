/** What a person can name to settle a file that is ambiguous. */
export type Setting = 'encoding' | 'targetColumn' | 'locale' | 'sourceLocale';

/** A file that cannot be read or written. The message is for the person who chose it. */
export class ExchangeError extends Error {
  override readonly name = 'ExchangeError';

  constructor(
    message: string,
    readonly details: { isTooLarge?: boolean; settledBy?: Setting } = {},
  ) {
    super(message);
  }
}

export const limits = {
  fileBytes: 100 * 1024 * 1024,
  unzippedBytes: 256 * 1024 * 1024,
  units: 200_000,
  depth: 100,
  /** Within one unit or row. */
  elements: 100_000,
};

export function tooLarge(message: string): ExchangeError {
  return new ExchangeError(message, { isTooLarge: true });
}

export function requireUnitCount(count: number): void {
  if (count > limits.units)
    throw tooLarge(`A file can have ${limits.units.toLocaleString('en')} units at most. Split it.`);
}
