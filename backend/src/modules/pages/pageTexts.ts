import {
  allBlocks,
  blockKind,
  blockPart,
  kindLabel,
  placeholderLabel,
  placeholderOf,
  readableText,
  type Block,
  type PageContent,
  type PageModel,
} from '@waystation/content';
import { fieldTextsOf, plainTextOf } from '../contentTypes/fieldTexts';
import type { LabelledText } from '../workflow/workflowType';

function textOfBlock(block: Block): Pick<LabelledText, 'text' | 'markup'> {
  if (block.type === 'richText') return { text: readableText(block.html), markup: block.html };
  if (block.type === 'element')
    return { text: plainTextOf({ behaviour: block.behaviour, ...block.settings }) };
  return { text: [block.documentId ?? 'Nothing chosen', block.caption].join('\n').trim() };
}

/** All that a page says, a field or a block at a time. */
export function pageTextsOf(content: PageContent, { cmsSite, fields }: PageModel): LabelledText[] {
  const { title, description, ...values } = content.fields;
  const template = cmsSite.pageTemplates.find(({ id }) => id === content.template);
  return [
    { key: 'title', label: 'Title', text: title },
    { key: 'description', label: 'Description', text: description },
    { key: 'template', label: 'Template', text: template?.description ?? content.template },
    ...fieldTextsOf(fields, values),
    ...allBlocks(content, cmsSite).map(({ block, slot }) => ({
      key: blockPart(block.id),
      label: `${placeholderLabel(cmsSite, placeholderOf(slot))} › ${kindLabel(cmsSite, blockKind(block))}`,
      ...textOfBlock(block),
    })),
  ];
}
