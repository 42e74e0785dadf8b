import { localeName } from '@waystation/translation';
import { WaystationError } from '../../platform/errors';
import { groupBy } from '../../platform/groupBy';
import { quoted } from '../../platform/messages';
import type { Site } from './site';

export interface NodeTexts {
  label: string;
  slug: string;
}

/** A node as it is published. In a list of them, siblings stand in their order. */
export interface TreeNode extends NodeTexts {
  id: string;
  key: string;
  parentId: string | null;
  sourceLocale: string;
  pageId: string | null;
  furtherPageIds: string[];
  /** For it and the nodes below it. Null inherits. */
  masterPage: string | null;
  /** By locale. What is missing falls back to the source. */
  translations: Record<string, Partial<NodeTexts>>;
}

type Placed = Pick<TreeNode, 'id' | 'parentId' | 'label'>;

export const maxDepth = 20;

function badNode(node: Placed, field: string, message: string): WaystationError {
  return new WaystationError('INVALID_INPUT', message, {
    fields: { [field]: message },
    entityId: node.id,
  });
}

/** Each parent before its children. Fails for a node that is too deep, or that is below itself. */
export function inTreeOrder<Node extends Placed>(nodes: readonly Node[]): Node[] {
  const children = groupBy(nodes, ({ parentId }) => parentId);
  const ordered = new Set<Node>();
  function visit(parentId: string | null, depth: number): void {
    for (const node of children.get(parentId) ?? []) {
      if (depth > maxDepth)
        throw badNode(
          node,
          'parentId',
          `${quoted(node.label)} would be more than ${maxDepth} levels deep.`,
        );
      ordered.add(node);
      visit(node.id, depth + 1);
    }
  }
  visit(null, 1);
  const lost = nodes.findLast((node) => !ordered.has(node));
  if (lost)
    throw badNode(
      lost,
      'parentId',
      `${quoted(lost.label)} would be in a circle of nodes that are below each other.`,
    );
  return [...ordered];
}

/** Refuses two nodes at one address in any of the site's locales. It blames the later one. */
export function checkAddresses(
  nodes: readonly (Placed & Pick<TreeNode, 'slug'> & Partial<Pick<TreeNode, 'translations'>>)[],
  { locales }: Site,
): void {
  const prefixes = locales.map((tag) => tag.toLowerCase());
  for (const locale of locales) {
    const owners = new Map<string, Placed>();
    for (const node of nodes) {
      const translated = node.translations?.[locale]?.slug;
      const slug = translated ?? node.slug;
      const where = translated ? ` in ${localeName(locale)}` : '';
      const owner = owners.get(`${node.parentId} ${slug}`);
      if (owner) {
        throw badNode(
          node,
          'slug',
          `${quoted(node.label)} and ${quoted(owner.label)} would both have the slug "${slug}"${where}.`,
        );
      }
      if (node.parentId === null && prefixes.includes(slug)) {
        throw badNode(
          node,
          'slug',
          `${quoted(node.label)} cannot have the slug "${slug}"${where}, which is a locale's prefix.`,
        );
      }
      owners.set(`${node.parentId} ${slug}`, node);
    }
  }
}
