interface Needing {
  key: string;
  needs: readonly string[];
}

/** With all that they need, in the order of `all`. */
function withNeeds(all: readonly Needing[], keys: readonly string[]): string[] {
  const wanted = new Set(keys);
  for (const key of wanted)
    for (const needed of all.find((one) => one.key === key)?.needs ?? []) wanted.add(needed);
  return all.map(({ key }) => key).filter((key) => wanted.has(key));
}

/** A permission that is ticked brings what it needs, and one that is cleared takes along what needs it. */
export function choosePermissions(
  all: readonly Needing[],
  before: readonly string[],
  after: readonly string[],
): string[] {
  const cleared = before.filter((key) => !after.includes(key));
  const kept = after.filter((key) => !withNeeds(all, [key]).some((one) => cleared.includes(one)));
  return withNeeds(all, kept);
}
