import { useDeferredValue, useMemo } from 'react';
import { folded, hasWords } from '../hasWords';
import type { TreeNode } from './treeApi';

const texts = new WeakMap<TreeNode, string>();

function textOf(node: TreeNode): string {
  const text = texts.get(node) ?? folded(`${node.label} ${node.slug} ${node.externalId ?? ''}`);
  texts.set(node, text);
  return text;
}

/** The ids of the nodes that have the words of `search`, and are `among` these. Nothing while neither narrows. */
export function useMatches(
  nodes: readonly TreeNode[],
  search: string,
  among?: ReadonlyMap<string, unknown>,
): Set<string> | undefined {
  const words = useDeferredValue(search.trim());
  return useMemo(() => {
    if (!words && !among) return undefined;
    const isMatch = hasWords(words);
    const found = nodes.filter((node) => (among?.has(node.id) ?? true) && isMatch(textOf(node)));
    return new Set(found.map(({ id }) => id));
  }, [nodes, words, among]);
}
