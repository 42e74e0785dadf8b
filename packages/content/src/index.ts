export { cleanFragment, cleanRichText } from './cleanRichText';
export { htmlRuleFor } from './cmsSite';
export type * from './cmsSite';
export { ContentError } from './contentError';
export * from './documentLinks';
export { embeddedImages, mapEmbeddedImages } from './embeddedImages';
export * from './design';
export * from './documentContent';
export * from './fields';
export * from './fitImage';
export { defaultHtmlRule, widestHtmlRule, type AttributeRule, type HtmlRule } from './htmlRule';
export { allowedValue, htmlRuleCovering } from './htmlRule';
export * from './page';
export { linkedPages, mapPageLinks } from './pageLinks';
export { readCmsSite } from './readCmsSite';
export { escapeAttribute as escapeHtml } from './richText/escapeHtml';
export { attributeOf, isElement, parseHtml, richTextLimits } from './richText/parseHtml';
export type { HtmlElement, HtmlNode } from './richText/parseHtml';
export {
  externalIdSchema,
  externalUrlSchema,
  mainMenuKey,
  maxPageDescriptionLength,
  maxPageTitleLength,
  menuKeySchema,
  menuNameSchema,
  nodeLabelSchema,
  pageDescriptionSchema,
  pageNameSchema,
  pageTitleSchema,
  siteKeySchema,
  slugSchema,
} from './schemas';
export { canonicalSlug, maxSlugLength, slugFrom } from './slugFrom';
export { styledTexts } from './styledTexts';
export { headingAnchor, visitorHtml } from './visitorHtml';
export { readableText } from './richText/readableText';
