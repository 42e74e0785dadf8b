const entities: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\u00a0': '&nbsp;',
};

const characters = Object.fromEntries(Object.entries(entities).map(([from, to]) => [to, from]));

export function escapeText(text: string): string {
  return text.replace(/[&<>\u00a0]/g, (character) => entities[character] ?? character);
}

/** Angle brackets are escaped here too, so that in clean HTML every one belongs to a tag. */
export function escapeAttribute(value: string): string {
  return escapeText(value).replaceAll('"', '&quot;');
}

/** Undoes the two functions above, and knows no other entities. */
export function unescapeHtml(html: string): string {
  return html.replace(/&\w+;/g, (entity) => characters[entity] ?? entity);
}
