import { localeName } from '@waystation/translation';
import { WaystationError } from '../../platform/errors';
import { groupBy } from '../../platform/groupBy';
import { quoted } from '../../platform/messages';
import type { Site } from './site';

export interface NodeTexts {
  label: string;
  slug: string;
}

/** What an editor sets on a node, besides its texts and its place. */
export interface NodeSettings {
  /** A node has at most one of `pageId`, `documentId` and `externalUrl`. */
  pageId: string | null;
  documentId: string | null;
  externalUrl: string | null;
  furtherPageIds: string[];
  furtherDocumentIds: string[];
  /** It and the nodes below it are in no menu, but keep their addresses. */
  isHidden: boolean;
  externalId: string | null;
  /** The name of a plugin's navigation provider, whose nodes follow the node's own children. */
  provider: string | null;
  /** For it and the nodes below it. Null inherits. */
  masterPage: string | null;
}

export const blankSettings: Readonly<NodeSettings> = {
  pageId: null,
  documentId: null,
  externalUrl: null,
  furtherPageIds: [],
  furtherDocumentIds: [],
  isHidden: false,
  externalId: null,
  provider: null,
  masterPage: null,
};

/** A node as it is published. In a list of them, siblings stand in their order. */
export interface TreeNode extends NodeTexts, NodeSettings {
  id: string;
  key: string;
  parentId: string | null;
  /** The key of a top-level node's named menu. Null in the main menu, and below the top level. */
  menu: string | null;
  sourceLocale: string;
  /** By locale. What is missing falls back to the source. */
  translations: Record<string, Partial<NodeTexts>>;
}

type Placed = Pick<TreeNode, 'id' | 'parentId' | 'menu' | 'label'>;

const maxDepth = 20;

function badNode(node: Placed, field: string, message: string): WaystationError {
  return new WaystationError('INVALID_INPUT', message, {
    fields: { [field]: message },
    entityId: node.id,
  });
}

/** The same for nodes that stand in one row: below one parent, or at the top of one menu. */
export function rowOf({ parentId, menu }: Pick<TreeNode, 'parentId' | 'menu'>): string {
  return parentId ?? `menu ${menu ?? ''}`;
}

/**
 * Each parent before its children. The main menu comes first, so that its addresses are the canonical
 * ones. Fails for a node that is too deep, or that is below itself.
 */
export function inTreeOrder<Node extends Placed>(nodes: readonly Node[]): Node[] {
  const children = groupBy(nodes, ({ parentId }) => parentId);
  children.get(null)?.sort((one, other) => (one.menu ?? '').localeCompare(other.menu ?? ''));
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
