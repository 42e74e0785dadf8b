/** The characters that XML 1.0 cannot hold in any spelling. */
// eslint-disable-next-line no-control-regex -- They are what it is about.
export const notInXml = /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/g;

export const xmlDeclaration = '<?xml version="1.0" encoding="UTF-8"?>\n';

const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const entityOf = (character: string): string =>
  entities[character] ?? `&#${character.charCodeAt(0)};`;

export type Attributes = Readonly<Record<string, string | number | undefined>>;

/** `standIn` is given the four hex digits of a character that XML cannot hold. */
export function xmlText(text: string, standIn: (hex: string) => string = () => '\ufffd'): string {
  return text
    .replace(/[&<>\r]/g, entityOf)
    .replace(notInXml, (character) => standIn(hexOf(character)));
}

export function hexOf(character: string): string {
  return character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
}

export function startTag(name: string, attributes: Attributes = {}): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${xmlText(String(value)).replace(/["\t\n]/g, entityOf)}"`,
  );
  return `<${name}${written.join('')}>`;
}

/** `inner` is XML already. */
export function element(name: string, attributes: Attributes, inner = ''): string {
  const start = startTag(name, attributes);
  return inner === '' ? `${start.slice(0, -1)}/>` : `${start}${inner}</${name}>`;
}

/** An element with each child on a line of its own. Empty children are left out. */
export function block(name: string, attributes: Attributes, children: readonly string[]): string {
  const lines = children.filter(Boolean);
  return element(name, attributes, lines.length > 0 ? `\n${lines.join('\n')}\n` : '');
}
