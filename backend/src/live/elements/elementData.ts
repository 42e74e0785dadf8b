import {
  shownBlocks,
  type Behaviour,
  type CmsSite,
  type ElementBlock,
  type ElementTemplate,
  type FieldValues,
  type PageContent,
} from '@waystation/content';
import type { DataItem, DataRequest, DataSource } from '../../modules/design/dataSources';

/** An element of a page, with its template. */
export interface Element {
  block: ElementBlock;
  template: ElementTemplate;
  /** The block's, unless the design no longer allows that. */
  behaviour: Behaviour;
}

export interface ItemList {
  items: DataItem[];
  /** How many are shown, of those that the visitor may see. All, unless this is set. */
  length?: number;
}

const maxItems = 100;

export function elementOf(block: ElementBlock, { elementTemplates }: CmsSite): Element | undefined {
  const template = elementTemplates.find(({ id }) => id === block.template);
  const isAllowed = template?.behaviours.includes(block.behaviour);
  return (
    template && { block, template, behaviour: isAllowed ? block.behaviour : template.behaviours[0] }
  );
}

export function elementsOf(content: PageContent, cmsSite: CmsSite): Element[] {
  return shownBlocks(content, cmsSite).flatMap(
    ({ block }) => (block.type === 'element' && elementOf(block, cmsSite)) || [],
  );
}

/** The design's settings are all text, so those that the source declares are read by their type. */
export function settingsOf(
  { block, template }: Element,
  sources: readonly DataSource[],
): FieldValues {
  const { settings: fields = [] } =
    sources.find(({ name }) => name === template.dataSource?.name) ?? {};
  const given = Object.entries(template.dataSource?.settings ?? {}).map(([name, text]) => {
    const { key = name, type } =
      fields.find(({ key }) => key.toLowerCase() === name.toLowerCase()) ?? {};
    if (type === 'number') return [key, Number(text)];
    return [key, type === 'boolean' ? text.toLowerCase() === 'true' : text];
  });
  return { ...Object.fromEntries(given), ...block.settings };
}

/** Asks an element's data source. One that no plugin has gives nothing. */
export async function loadItems(
  sources: readonly DataSource[],
  element: Element,
  request: Omit<DataRequest, 'settings'>,
): Promise<DataItem[]> {
  const source = sources.find(({ name }) => name === element.template.dataSource?.name);
  const items = (await source?.load({ ...request, settings: settingsOf(element, sources) })) ?? [];
  // Through JSON, so that a template gets the same from a Static element and a Dynamic one.
  return JSON.parse(JSON.stringify(items.slice(0, maxItems)));
}
