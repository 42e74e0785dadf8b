/** The browser's storage may be switched off, full or tampered with. The portal then does without. */
export function tryStorage<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
