import type { CmsSite, Control, Count, PageTemplate } from '../cmsSite';
import { lineageOf, type ContentType } from '../fields';
import type { Block } from './pageContent';

/** Something that a placeholder takes, with how many of it. */
export interface Allowance extends Count {
  /** A control, or `element:<axid>`. */
  kind: string;
  label: string;
}

const controlLabels: Record<Control, string> = { richText: 'Text', image: 'Image', video: 'Video' };
const everyControl = Object.keys(controlLabels).map((control) => ({ control: control as Control }));

export function blockKind(block: Block): string {
  return block.type === 'element' ? `element:${block.template}` : block.type;
}

export function kindLabel(cmsSite: CmsSite, kind: string): string {
  const id = /^element:(.*)/.exec(kind)?.[1];
  if (id === undefined) return controlLabels[kind as Control];
  return cmsSite.elementTemplates.find((element) => element.id === id)?.description ?? id;
}

export function placeholderLabel({ placeholderDefinitions }: CmsSite, id: string): string {
  return placeholderDefinitions.find((definition) => definition.id === id)?.description ?? id;
}

export function allowancesOf(cmsSite: CmsSite, placeholderId: string): Allowance[] {
  const { controls = everyControl, elements = [] } =
    cmsSite.placeholderDefinitions.find(({ id }) => id === placeholderId) ?? {};
  return [
    ...controls.map(({ control, ...count }) => ({ ...count, kind: control })),
    ...elements.map(({ id, ...count }) => ({ ...count, kind: `element:${id}` })),
  ].map((allowance) => ({ ...allowance, label: kindLabel(cmsSite, allowance.kind) }));
}

/** Whether a placeholder that holds `blocks` can take one more of a kind. */
export function hasRoomFor(
  cmsSite: CmsSite,
  placeholderId: string,
  blocks: readonly Block[],
  kind: string,
): boolean {
  const allowance = allowancesOf(cmsSite, placeholderId).find((one) => one.kind === kind);
  const present = blocks.filter((block) => blockKind(block) === kind).length;
  return allowance !== undefined && present < (allowance.atMost ?? Infinity);
}

/** The templates that a type can have: its own first, then those of its parent, and so on. */
export function templatesFor(
  { pageTemplates }: CmsSite,
  types: readonly ContentType[],
  typeKey: string,
): PageTemplate[] {
  return lineageOf(types, typeKey).flatMap(({ key }) =>
    pageTemplates.filter(({ contentType }) => contentType === key),
  );
}

/** Where `body` goes: the placeholder `main`, or else the first. */
export function mainPlaceholder({ pageTemplates }: CmsSite, templateId: string): string {
  const { placeholders = [] } = pageTemplates.find(({ id }) => id === templateId) ?? {};
  return placeholders.includes('main') ? 'main' : (placeholders[0] ?? 'main');
}
