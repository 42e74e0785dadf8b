import { defaultHtmlRule, type HtmlRule } from './htmlRule';

/** How many of something a placeholder takes. `exactly` in the file sets both. */
export interface Count {
  atLeast?: number;
  atMost?: number;
}

export interface PageTemplate {
  id: string;
  description: string;
  /** Relative to the design's folder, with forward slashes. */
  file: string;
  kind: 'page' | 'newsletter';
  /** It serves this type and those that inherit from it. `page` unless given. */
  contentType: string;
  /** The keys of the sites that may show it. Empty for all. */
  sites: string[];
  placeholders: string[];
  /** Further files with the same placeholders, by channel. */
  channels: Record<string, string>;
}

/** `AxLabel`, `AxImage` and `AxFlashControl`. */
export type Control = 'richText' | 'image' | 'video';

export interface PlaceholderDefinition {
  id: string;
  description: string;
  /** The id of one of the design's `htmlRules`. */
  htmlRule?: string;
  /** The id of one of the design's `imageFormats`. */
  imageFormat?: string;
  /** Absent allows every control, and empty allows none. */
  controls?: (Count & { control: Control })[];
  /** The element templates that it takes, whatever `controls` says. */
  elements: (Count & { id: string })[];
}

export type Behaviour = 'static' | 'dynamic' | 'structural';

export interface ElementTemplate {
  id: string;
  description: string;
  file: string;
  /** Those that an editor may pick, the default first. */
  behaviours: [Behaviour, ...Behaviour[]];
  /** `<DataSource name="latest-pages" limit="3"/>`. Its other attributes are its settings. */
  dataSource?: { name: string; settings: Record<string, string> };
  placeholders: string[];
}

/** In pixels. `size` in the file sets both. */
export interface SizeRange {
  min?: number;
  max?: number;
}

export interface ImageFormat {
  id: string;
  /** In the order of the file. Empty allows all. */
  fileTypes: ('jpeg' | 'png' | 'gif' | 'webp' | 'avif')[];
  width: SizeRange;
  height: SizeRange;
}

export interface CodeTemplate {
  id: string;
  hint: string;
  /** A file of the design. */
  image?: string;
  code: string;
}

/** Text with this class fills a property of the page. */
export interface StyleBinding {
  className: string;
  /** `title`, `description`, or a field's key in any letter case. It has no `Details.` in front. */
  property: string;
}

/** The frame around pages. A template takes the one that applies with `{% layout master %}`. */
export interface MasterPage {
  id: string;
  description: string;
  file: string;
}

/** A candidate for a `{% slot %}`. Of all that design and plugins offer, the lowest sequence wins. */
export interface SlotContent {
  slot: string;
  sequence: number;
  file: string;
}

/** A site can choose one, which then follows the design's own styles. */
export interface Stylesheet {
  id: string;
  description: string;
  file: string;
}

/** Another way to show the same pages, such as for print. */
export interface Channel {
  /** In lower case. */
  id: string;
  description: string;
}

/** What a design's `CmsSite.xml` declares. It is plain data, and can travel as JSON. */
export interface CmsSite {
  /** The first is the default. */
  pageTemplates: [PageTemplate, ...PageTemplate[]];
  /** One for every placeholder that a template has, whether the file defines it or not. */
  placeholderDefinitions: PlaceholderDefinition[];
  elementTemplates: ElementTemplate[];
  htmlRules: (HtmlRule & { id: string })[];
  styleBindings: StyleBinding[];
  codeTemplates: CodeTemplate[];
  imageFormats: ImageFormat[];
  /** The first is the default. */
  masterPages: MasterPage[];
  slotContents: SlotContent[];
  alternateStylesheets: Stylesheet[];
  channels: Channel[];
}

/** The rule that a placeholder names, or else the design's `default`, or else ours. */
export function htmlRuleFor(cmsSite: CmsSite, placeholderId?: string): HtmlRule {
  const definition = cmsSite.placeholderDefinitions.find(({ id }) => id === placeholderId);
  const ruleId = definition?.htmlRule ?? 'default';
  const { tags } = cmsSite.htmlRules.find(({ id }) => id === ruleId) ?? defaultHtmlRule;
  return { tags };
}
