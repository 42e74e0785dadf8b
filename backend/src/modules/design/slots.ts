import type { CmsSite } from '@waystation/content';
import { LiquidError } from 'liquidjs';
import type { Context } from '../../platform/context';
import { WaystationError } from '../../platform/errors';
import type { Plugin } from '../../platform/plugin';
import { createLiquid } from './liquid/createLiquid';
import { templateSource } from './liquid/templateSource';
import type { Filling } from './liquid/tags';

export interface PluginSlotContent {
  /** The name in a master page's `{% slot "footer" %}`. */
  slot: string;
  /** The lowest wins. A design's own content has 100 unless it says otherwise, and wins a tie. */
  sequence: number;
  /** Liquid, which sees what the master page sees. */
  template: string;
}

declare module '../../platform/plugin' {
  interface Plugin {
    /** @example slotContents: [{ slot: 'banner', sequence: 50, template: '<p>{{ site.name }}</p>' }] */
    slotContents?: readonly PluginSlotContent[];
  }
}

/** The winner for each slot. */
export function fillSlots(
  { slotContents }: CmsSite,
  plugins: readonly Plugin[],
): Map<string, Filling> {
  const offers = [...slotContents, ...plugins.flatMap((plugin) => plugin.slotContents ?? [])];
  const winnersLast = offers.sort((one, other) => one.sequence - other.sequence).reverse();
  return new Map(winnersLast.map((offer) => [offer.slot, offer]));
}

/** A plugin's mistake stops the start, where it would otherwise break every page. */
export function checkPluginSlots({ plugins }: Context): void {
  const liquid = createLiquid(templateSource(new Map()));
  for (const { name, slotContents = [] } of plugins) {
    for (const { slot, template } of slotContents) {
      try {
        liquid.parse(template);
      } catch (error) {
        if (!LiquidError.is(error)) throw error;
        const message = `The plugin "${name}" has a mistake in its content for the slot "${slot}"`;
        throw new WaystationError('INVALID_INPUT', `${message}: ${error.message}`);
      }
    }
  }
}
