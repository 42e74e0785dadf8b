/** Two texts without the lines that they start and end with alike. The rest has its numbers. */
export function differingLines(one: string, other: string): string[] {
  const [left = [], right = []] = [one, other].map((text) => text.split('\n'));
  const shortest = Math.min(left.length, right.length);
  let [before, after] = [0, 0];
  while (before < shortest && left[before] === right[before]) before++;
  while (before + after < shortest && left.at(-1 - after) === right.at(-1 - after)) after++;
  return [left, right].map((lines) =>
    lines
      .slice(before, lines.length - after)
      .map((line, index) => `${before + index + 1}  ${line}`)
      .join('\n'),
  );
}
