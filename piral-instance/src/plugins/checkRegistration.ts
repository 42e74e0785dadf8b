const texts = 'name path label title header description message categoryName parentName'.split(' ');
const lists = ['permissions', 'entityTypes', 'types', 'options'];

/**
 * Fails a pilet's setup over a value that would otherwise fail the frame, or another pilet's
 * station, as it renders. Types do not help with a value that came from a config or a server.
 */
export function checkRegistration<Given extends object>(
  registration: Given,
  required: readonly (keyof Given & string)[],
): void {
  const given = registration as Record<string, unknown>;
  const name = String(given.name ?? given.path ?? 'a notification');
  for (const key of [...texts, ...lists]) {
    const value = given[key];
    if (value === undefined && !required.some((other) => other === key)) continue;
    if (texts.includes(key) && typeof value !== 'string')
      throw new TypeError(`The ${key} of "${name}" must be text.`);
    if (lists.includes(key) && !Array.isArray(value))
      throw new TypeError(`The ${key} of "${name}" must be a list.`);
  }
}
