import { htmlRuleFor, type CmsSite } from '@waystation/content';
import type { RichTextOptions } from '@waystation/portal';

/** What the design offers in one placeholder's rich text, or without one in a rich text field. */
export function richTextOptions(cmsSite: CmsSite, placeholderId?: string): RichTextOptions {
  return {
    rule: htmlRuleFor(cmsSite, placeholderId),
    codeTemplates: cmsSite.codeTemplates.map(({ id, hint, code, image }) => ({
      id,
      hint,
      code,
      imageUrl: image && `/api/v1/design/code-templates/${encodeURIComponent(id)}/image`,
    })),
  };
}
