import { Liquid, type Context, type TagToken } from 'liquidjs';
import type { Files } from '../../../platform/readFolder';

/** Ready-made HTML, by the name that a tag gives. */
export interface Parts {
  /** For `{% placeholder "main" %}`. */
  placeholders?: Record<string, string>;
  /** For `{% field "address" %}`. */
  fields?: Record<string, string>;
}

const partsKey = Symbol('parts');

/** As globals, the view reaches partials too. */
export function globalsOf(view: object, parts: Parts): object {
  return { ...view, [partsKey]: parts };
}

export function createLiquid(files: Files): Liquid {
  // A template is named with its extension in CmsSite.xml, and without it in `render` and `layout`.
  const templates = [...files]
    .filter(([name]) => name.endsWith('.liquid'))
    .flatMap(([name, content]) =>
      [name, name.replace(/\.liquid$/, '')].map((alias) => [alias, content.toString()]),
    );
  const liquid = new Liquid({
    templates: Object.fromEntries(templates),
    relativeReference: false,
    cache: true,
    outputEscape: 'escape',
    strictFilters: true,
    renderLimit: 5000,
    memoryLimit: 100_000_000,
  });
  for (const [tag, kind] of [
    ['placeholder', 'placeholders'],
    ['field', 'fields'],
  ] as const) {
    liquid.registerTag(tag, {
      parse(token: TagToken) {
        this.id = token.args.trim().replace(/^["']|["']$/g, '');
      },
      render(context: Context) {
        return (context.globals as { [partsKey]: Parts })[partsKey][kind]?.[this.id] ?? '';
      },
    });
  }
  return liquid;
}
