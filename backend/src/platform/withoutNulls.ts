export type WithoutNulls<Input> = { [Field in keyof Input]: Exclude<Input[Field], null> };

/** GraphQL lets any optional field be null. Where null has no meaning, it counts as left out. */
export function withoutNulls<Input extends object>(input: Input): WithoutNulls<Input> {
  const given = Object.entries(input).filter(([, value]) => value != null);
  return Object.fromEntries(given) as WithoutNulls<Input>;
}
