import { queryClient } from '@waystation/portal';
import { ComboBoxField, type Option } from '@waystation/ui';
import type { ReactNode } from 'react';
import { folded, hasWords } from '../hasWords';
import { outlineOf, type SiteOutline } from './siteOutline';
import { treeQuery } from './treeCache';

const mostOptions = 50;
const topLevel = { value: 'top', label: 'Top level' };

/** `itemId` is null for the top level of a site that has one menu. */
export function parentOption(outline: SiteOutline, itemId: string | null): Option {
  const trail = outline.trailOf(itemId).map(({ label }) => label);
  return itemId ? { value: itemId, label: trail.join(' › ') } : topLevel;
}

export function parentItemId(option: Option | null): string | null {
  return option && option.value !== topLevel.value ? option.value : null;
}

/** Chooses `parent`. A node that is `moving` cannot go below itself. */
export function ParentField({ siteId, moving }: { siteId: string; moving?: string }): ReactNode {
  async function search(text: string): Promise<Option[]> {
    const site = await queryClient.ensureQueryData(treeQuery(siteId));
    if (!site) return [];
    const outline = outlineOf(site);
    const isMatch = hasWords(text);
    const options: Option[] = [];
    const ids = outline.descendantsOf(null).map(({ id }) => id);
    const menus = site.menus.length > 1 ? outline.childrenOf(null).map(({ id }) => id) : [null];
    for (const id of new Set([...menus, ...ids])) {
      const option = parentOption(outline, id);
      if (isMatch(folded(option.label)) && !(moving && outline.contains(moving, id)))
        options.push(option);
      if (options.length === mostOptions) break;
    }
    return options;
  }

  return (
    <ComboBoxField
      key={siteId}
      name="parent"
      label="Below"
      placeholder={topLevel.label}
      search={search}
    />
  );
}
