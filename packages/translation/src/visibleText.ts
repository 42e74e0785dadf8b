const entities: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', nbsp: '\u00a0' };

/**
 * The words of a rich-text value without its markup. It expects HTML as the editor and the server
 * write it, and is for counting and searching, not for making text safe.
 */
export function visibleText(html: string): string {
  return html
    .replace(/<br\s*\/?>|<\/(?:p|h\d|pre)>(?=<)/gi, ' ')
    .replace(/<(?:"[^"]*"|[^"<>])*>/g, '')
    .replace(/&(amp|lt|gt|quot|nbsp);/g, (entity, name: string) => entities[name] ?? entity);
}
