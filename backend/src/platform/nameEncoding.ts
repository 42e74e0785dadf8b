import { slugFrom } from '@waystation/content';
import type { Context } from './context';

declare module './plugin' {
  interface Plugin {
    /**
     * Makes the name of a page or a document from a title, or from an older name. The last plugin
     * that has one decides. `waystation names reencode` applies it to the names that exist.
     *
     * @example encodeName: (text) => slugFrom(text).replaceAll('-', '_')
     */
    encodeName?: (text: string) => string;
  }
}

export function encodeName({ plugins }: Pick<Context, 'plugins'>, text: string): string {
  return (plugins.findLast((plugin) => plugin.encodeName)?.encodeName ?? slugFrom)(text);
}
