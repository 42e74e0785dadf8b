interface Target {
  atLeast?: number;
  atMost?: number;
}

const figure = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 });

/** A missed target is reported, and fails nothing: it depends on the machine. */
export function printFigure(
  label: string,
  value: number,
  unit: string,
  { atLeast, atMost }: Target = {},
): void {
  const target = atLeast ?? atMost;
  const isMet = value >= (atLeast ?? -Infinity) && value <= (atMost ?? Infinity);
  const verdict =
    target === undefined ? '' : `${isMet ? 'meets' : 'misses'} ${figure.format(target)}`;
  console.log(
    `${label.padEnd(58)}${figure.format(value).padStart(8)} ${unit.padEnd(12)}${verdict}`.trimEnd(),
  );
}
