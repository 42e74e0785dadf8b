import type { FieldDefinitions } from '@waystation/translation';
import type { Context } from '../../platform/context';
import type { Database } from '../../platform/database/connect';
import type { Entity } from './entity';
import type { Source } from './sources';

/** Another entity of the same service. */
export interface RelatedKey {
  entityType: string;
  entityId: string;
}

interface Named {
  /** With the service id `waystation`, this names the entities in the API and in the portal. */
  entityType: string;
  /** What translators call one of them. */
  title: string;
  description?: string;
  /** Entities that translators may want next. Those that are unknown or deleted are left out. */
  related?(context: Context, entityId: string): Promise<RelatedKey[]>;
}

/** Entities that are rows of one table. Tables and columns are named in camel case, as in queries. */
export interface LocalizableTable extends Named {
  table: string;
  /** The default is `id`. */
  idColumn?: string;
  titleColumn: string;
  imageColumn?: string;
  /** A row counts as deleted while this column is neither null nor false. */
  deletedColumn?: string;
  /** Without it, a row's source locale is the default locale at the time it was made. */
  localeColumn?: string;
  /** Each `fieldName` is a column. */
  fields: FieldDefinitions;
}

export interface WatchedTable {
  table: string;
  /** Holds the entity's id. */
  idColumn: string;
  columns: readonly string[];
}

export interface DetachedEdit {
  entityId: string;
  locale: string;
  texts: Readonly<Record<string, string>>;
}

export interface Localized {
  /** As it is now. */
  entity: Entity;
  locale: string;
  /** False when texts were only approved or rejected. */
  isRewritten: boolean;
}

/** Entities that are put together from several rows or tables. */
export interface LocalizableReader extends Named {
  /** Left out, each entity brings its own. */
  fields?: FieldDefinitions;
  /** An entity is read again when one of these columns changes. The first table has every entity. */
  watch: readonly [WatchedTable, ...WatchedTable[]];
  /** An entity that is left out of the answer counts as deleted. */
  read(db: Database, entityIds: readonly string[]): Promise<Source[]>;
  /** Takes in what a translator wrote in a detached locale. */
  writeDetached?(context: Context, edit: DetachedEdit): Promise<void>;
  /** Runs in the transaction that wrote or reviewed translations, so it may refuse that. */
  onLocalized?(context: Context, changes: readonly Localized[]): Promise<void>;
}

export type Localizable = LocalizableTable | LocalizableReader;

declare module '../../platform/plugin' {
  interface Plugin {
    /**
     * Entity types that translators work on. Triggers keep the localization service in step with
     * their tables, whoever writes to them.
     *
     * @example
     * localizable: [{
     *   entityType: 'term', title: 'Term', table: 'terms', titleColumn: 'text',
     *   fields: [{ fieldName: 'text', title: 'Text', uiFieldType: 'TEXTBOX' }],
     * }]
     */
    localizable?: readonly Localizable[];
  }
}
