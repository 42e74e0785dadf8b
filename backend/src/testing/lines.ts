type Line = Record<string, unknown>;

/** Bundle lines with little to say. A site answers at `<key>.test`. */
export function site(key: string, more?: Line): Line {
  return { kind: 'site', key, name: key, locales: ['en'], hosts: [`${key}.test`], ...more };
}

export function page(name: string, more?: Line): Line {
  return { kind: 'page', name, title: `Page ${name}`, publish: true, ...more };
}

/** It leads to the page of its name, unless `more` says otherwise. */
export function node(siteKey: string, key: string, more?: Line): Line {
  return { kind: 'node', site: siteKey, key, slug: key, label: `Node ${key}`, page: key, ...more };
}
