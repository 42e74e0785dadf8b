// What page XML says. A section that is absent is `undefined`, and one that is empty has no entries.

export const pageXmlVersion = 1;
export const pageXmlNamespace = 'urn:waystation:pages';

export type Values = Record<string, unknown>;

/** As a bundle has it, with names in place of ids. */
export type DocumentBlock = { id?: string } & (
  | { type: 'richText'; html: string }
  | { type: 'image' | 'video'; document?: string; caption: string }
  | {
      type: 'element';
      template?: string;
      behaviour?: string;
      settings: Values;
      placeholders: DocumentContent;
    }
);

export type DocumentContent = Record<string, DocumentBlock[]>;

export interface DocumentBody {
  template?: string;
  properties?: Values;
  content?: DocumentContent;
}

export interface VariationDocument extends DocumentBody {
  locale: string;
  /** A linked variation's translations, by address. A detached one has `content` instead. */
  segments?: Record<string, string>;
}

export interface DocumentAssignment {
  site: string;
  node: string;
  standard: boolean;
}

export interface DocumentRelation {
  type: string;
  page: string;
  /** The locales of the other page and of this one, where they are not the source's. */
  locale?: string;
  from?: string;
}

export interface PageDocument extends DocumentBody {
  id?: string;
  name: string;
  type?: string;
  sourceLocale?: string;
  navigation?: DocumentAssignment[];
  relations?: DocumentRelation[];
  variations: VariationDocument[];
}
