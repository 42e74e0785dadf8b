import { defaultHtmlRule, type HtmlRule } from './htmlRule';

export interface PageTemplate {
  id: string;
  description: string;
  /** Relative to the design's folder, with forward slashes. */
  file: string;
  placeholders: string[];
}

export interface PlaceholderDefinition {
  id: string;
  description: string;
  /** The id of one of the design's `htmlRules`. */
  htmlRule?: string;
}

/** What a design's `CmsSite.xml` declares. It is plain data, and can travel as JSON. */
export interface CmsSite {
  /** The first is the default. */
  pageTemplates: [PageTemplate, ...PageTemplate[]];
  placeholderDefinitions: PlaceholderDefinition[];
  htmlRules: (HtmlRule & { id: string })[];
}

/** The rule that a placeholder names, or else the design's `default`, or else ours. */
export function htmlRuleFor(cmsSite: CmsSite, placeholderId: string): HtmlRule {
  const definition = cmsSite.placeholderDefinitions.find(({ id }) => id === placeholderId);
  const ruleId = definition?.htmlRule ?? 'default';
  const { tags } = cmsSite.htmlRules.find(({ id }) => id === ruleId) ?? defaultHtmlRule;
  return { tags };
}
