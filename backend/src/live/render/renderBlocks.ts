import {
  blocksIn,
  declaredPlaceholders,
  escapeHtml,
  type Block,
  type CmsSite,
  type ElementBlock,
  type ImageFormat,
  type MediaBlock,
  type PageContent,
} from '@waystation/content';
import type { PageScope } from '../../modules/pages/pageScope';
import { elementOf, settingsOf, type ItemList } from '../elements/elementData';
import { htmlTag, imageTag } from './htmlTag';
import type { Scene } from './scene';
import type { Targets } from './targets';

/** What all the blocks of one page are rendered with. */
export interface Stage {
  scene: Scene;
  scope: PageScope;
  targets: Targets;
  /** What the page's own template gets. Elements get it too. */
  view: object;
  fields: Record<string, string>;
  /** By block id. */
  items: ReadonlyMap<string, ItemList>;
}

function imageFormatOf(cmsSite: CmsSite, placeholderId: string): ImageFormat | undefined {
  const definition = cmsSite.placeholderDefinitions.find(({ id }) => id === placeholderId);
  return cmsSite.imageFormats.find(({ id }) => id === definition?.imageFormat);
}

function mediaTag(
  { documents }: Targets,
  block: MediaBlock,
  format?: ImageFormat,
): string | undefined {
  if (!block.documentId) return undefined;
  if (block.type === 'image') {
    const image = documents.image(block.documentId, format);
    return image && imageTag(image);
  }
  const file = documents.file(block.documentId);
  const attributes = { controls: '', preload: 'metadata', src: file?.url };
  return (
    file && htmlTag('video', attributes, htmlTag('a', { href: file.url }, escapeHtml(file.title)))
  );
}

/** An item about a page is trimmed on every request, also from a list that was made long ago. */
function shownItems({ documents, pageUrl }: Targets, list?: ItemList): object[] {
  const open = (list?.items ?? []).flatMap((item) => {
    const url = item.pageId ? pageUrl(item.pageId) : item.url;
    const image = item.imageId ? documents.image(item.imageId) : item.image;
    return item.pageId && !url ? [] : { ...item, url, image };
  });
  return open.slice(0, list?.length);
}

function renderElement(stage: Stage, block: ElementBlock): string {
  const { scene, scope, targets, view, fields } = stage;
  const element = elementOf(block, scope.cmsSite);
  if (!element) return '';
  const own = {
    element: {
      id: block.id,
      behaviour: element.behaviour,
      settings: settingsOf(element, scope.dataSources),
    },
    items: shownItems(targets, stage.items.get(block.id)),
  };
  const parts = { fields, placeholders: renderPlaceholders(stage, block) };
  return scene.place.catalog.design.render(element.template.file, { ...view, ...own }, parts);
}

function renderBlock(stage: Stage, block: Block, format?: ImageFormat): string {
  if (block.type === 'element') return renderElement(stage, block);
  if (block.type === 'richText') return stage.targets.richText(block.html, format);
  const media = mediaTag(stage.targets, block, format);
  const caption = block.caption && `<figcaption>${escapeHtml(block.caption)}</figcaption>`;
  return media ? `<figure>${media}${caption}</figure>` : '';
}

/** The HTML of each placeholder that the design gives a page or an element. */
export function renderPlaceholders(
  stage: Stage,
  owner: PageContent | ElementBlock,
): Record<string, string> {
  const { cmsSite } = stage.scope;
  const entries = declaredPlaceholders(cmsSite, owner).map((id) => {
    const blocks = blocksIn(owner.placeholders, id).map((block) => {
      const html = renderBlock(stage, block, imageFormatOf(cmsSite, id));
      // Comments tell the editor which block was clicked, and no style sheet can see them.
      return stage.scene.isPreview && html ? `<!--block:${block.id}-->${html}<!--/block-->` : html;
    });
    return [id, blocks.join('')];
  });
  return Object.fromEntries(entries);
}
