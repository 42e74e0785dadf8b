/** `wanted`, or else the first of `wanted-2`, `wanted-3`, … that is not taken. */
export function firstFreeName(wanted: string, taken: readonly string[]): string {
  const names = new Set(taken);
  let name = wanted;
  for (let number = 2; names.has(name); number++) name = `${wanted}-${number}`;
  return name;
}
