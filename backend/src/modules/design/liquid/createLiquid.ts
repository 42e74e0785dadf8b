import path from 'node:path';
import { filters, Liquid, type FS, type LiquidOptions } from 'liquidjs';
import { registerNodeFilters } from './nodeFilters';
import { noteMoment } from './reuseOutput';
import { renderStraight } from './straightRenderer';
import { FieldTag, PlaceholderTag, SlotTag, surroundingsOf } from './tags';
import type { TemplateSource } from './templateSource';

/** For one render of one template, with all that it includes. */
const renderLimits = {
  milliseconds: 3000,
  /** Characters and list items that filters and ranges make. */
  allocations: 10_000_000,
  outputCharacters: 20_000_000,
};

/** These may go by the clock, or by chance. */
const momentaryFilter = /^(date|sample$)/;

function fileSystemOf({ find, read }: TemplateSource): FS {
  return {
    sep: '/',
    dirname: path.posix.dirname,
    resolve(folder, name) {
      const whole = path.posix.join(folder, name);
      return find(whole) ?? whole;
    },
    existsSync: (file) => find(file) !== undefined,
    exists: async (file) => find(file) !== undefined,
    readFileSync: read,
    readFile: async (file) => read(file),
  };
}

export function createLiquid(source: TemplateSource, options?: LiquidOptions): Liquid {
  const liquid = new Liquid({
    fs: fileSystemOf(source),
    cache: true,
    outputEscape: 'escape',
    strictFilters: true,
    renderLimit: renderLimits.milliseconds,
    memoryLimit: renderLimits.allocations,
    ...options,
  });
  renderStraight(liquid, renderLimits.outputCharacters);
  liquid.registerTag('placeholder', PlaceholderTag);
  liquid.registerTag('field', FieldTag);
  liquid.registerTag('slot', SlotTag);
  liquid.registerFilter('asset_url', function (name: unknown) {
    const { locale } = this.context.globals as { locale?: { tag?: string } };
    return surroundingsOf(this.context).assetUrl?.(String(name), locale?.tag);
  });
  for (const [name, filter] of Object.entries(filters)) {
    if (!momentaryFilter.test(name) || typeof filter !== 'function') continue;
    liquid.registerFilter(name, function (value: unknown, ...args: unknown[]) {
      noteMoment(this.context);
      return filter.call(this, value, ...args);
    });
  }
  registerNodeFilters(liquid);
  return liquid;
}
