import type { Notification } from '@waystation/ui';
import type { PiletApi } from 'piral-core';
import type { ComponentType, FunctionComponent, ReactNode } from 'react';
import type { ActionsApi } from './actions/actionTypes';
import type { DocumentLibrary } from './documentLibrary';
import type { FieldEditor } from './fields/fieldEditors';
import type { LocalizationStationGenerator } from './localizationEntryPoints';
import type { CommandsApi, ExplorerSlotsApi } from './slots/slotTypes';
import type { TranslatePagesDialog } from './translatePages';
import type { AddToReleaseDialog } from './useAddToRelease';
import type { VersionHistoryDialog } from './workflow/versionHistory';

export type { PiletApi };

/** Takes a registration back. Unloading a pilet takes back all of its own. */
export type Disposer = () => void;

/** A route's params by name, or a single id. */
export type RouteSegments = Record<string, string> | string;

export type RouteResolver = (segments?: RouteSegments) => string | undefined;

export interface RoutesApi {
  /**
   * Lets other pilets link to a station without knowing its path. By convention an entity's
   * station is `${entityType}-details`.
   *
   * @example app.setRouteResolver('note-details', routeTo('/notes/:noteId'));
   */
  setRouteResolver(station: string, resolver: RouteResolver): Disposer;
  /**
   * The station's path, or `undefined` when no loaded pilet offers it. Components use
   * `useResolveRoute`.
   *
   * @example app.resolveRoute('review-details', { reviewId });
   */
  resolveRoute(station: string, segments?: RouteSegments): string | undefined;
}

export type Breadcrumb = (params: Record<string, string>) => string | Promise<string>;

/** The third argument of `app.registerPage`. */
export interface PageOptions {
  /** The page's name in the trail, which also holds the pages at each shorter path. */
  breadcrumb?: string | Breadcrumb;
  /** The viewer needs all of them, and sees no tile or navigation item for the page otherwise. */
  permissions?: readonly string[];
}

export interface Tile {
  name: string;
  path: string;
  label: string;
  icon: ReactNode;
  kind: 'home' | 'settings';
  /** One line below the label. */
  description?: string;
  /** Lower comes first, 100 unless given. Ties go by label. */
  order?: number;
}

export interface TilesApi {
  /** @example app.registerTile({ name: 'notes', path: '/notes', label: 'Notes', icon: <Pen />, kind: 'home' }); */
  registerTile(tile: Tile): Disposer;
}

export interface NavigationItem {
  name: string;
  path: string;
  label: string;
  icon: ReactNode;
  /** The heading that it goes under. */
  categoryName: string;
  /** The `name` of an item to go below. Without that item, it stands by itself. */
  parentName?: string;
  /** Lower comes first, 100 unless given. A category goes where its first item would. */
  order?: number;
}

export interface NavigationApi {
  /** @example app.registerNavigationItem({ name: 'notes', path: '/notes', label: 'Notes', icon: <Pen />, categoryName: 'Content' }); */
  registerNavigationItem(item: NavigationItem): Disposer;
}

export interface Panel {
  name: string;
  Component: FunctionComponent;
  /** It is shown only to a viewer who has them all. */
  permissions?: readonly string[];
  /** Lower comes first, 100 unless given. Ties go by name. */
  order?: number;
}

export interface DetailsPanelProps {
  entityType: string;
  entityId: string;
}

export interface DetailsPanel extends Omit<Panel, 'Component'> {
  /** The built-in stations have `site`, `node`, `page`, `document` and `review`. */
  entityTypes: readonly string[];
  /** Usually a `Section`. */
  Component: FunctionComponent<DetailsPanelProps>;
}

export interface PanelsApi {
  /**
   * Adds a part to the Details of other pilets' entities.
   *
   * @example app.registerDetailsPanel({ name: 'notes', entityTypes: ['page'], Component: PageNotes });
   */
  registerDetailsPanel(panel: DetailsPanel): Disposer;
  /**
   * Adds a part to the home screen, above the tiles.
   *
   * @example app.registerHomePanel({ name: 'recent-notes', Component: RecentNotes });
   */
  registerHomePanel(panel: Panel): Disposer;
  /**
   * Adds a small control to the end of the bar above every station.
   *
   * @example app.registerTopBarItem({ name: 'help', Component: HelpButton });
   */
  registerTopBarItem(item: Panel): Disposer;
}

/** The type of each data helper by its key. Add to it with module augmentation. */
export interface DataHelpers {
  'add-to-release': AddToReleaseDialog;
  'document-library': DocumentLibrary;
  'localization-registration': LocalizationStationGenerator;
  'translate-pages': TranslatePagesDialog;
  'version-history': VersionHistoryDialog;
  [key: string]: unknown;
}

export interface DataHelpersApi {
  /**
   * Shares a value with other pilets, for as long as this one is loaded.
   *
   * @example app.setDataHelper('note-picker', NotePicker);
   */
  setDataHelper<Key extends string>(key: Key, helper: DataHelpers[Key]): Disposer;
  /**
   * Calls back with what another pilet shares, now or when it arrives, and again when it is
   * replaced. A function that the callback returns runs when the helper or this pilet goes.
   *
   * @example app.getDataHelper('note-templates', (templates) => templates.add(myTemplate));
   */
  getDataHelper<Key extends string>(
    key: Key,
    callback: (helper: DataHelpers[Key]) => unknown,
  ): Disposer;
}

export interface SearchResult {
  label: string;
  path: string;
  description?: string;
}

export interface SearchProvider {
  name: string;
  /** The heading above its results. */
  label: string;
  icon?: ReactNode;
  /** Results of a lower one are listed first. */
  order?: number;
  /** It is asked only for a viewer who has them all. */
  permissions?: readonly string[];
  /** Answers with the best few matches. */
  search: (text: string, options: { limit: number }) => Promise<readonly SearchResult[]>;
}

export interface SearchApi {
  /**
   * Adds entities to the Ctrl-K palette. Tiles and navigation items are in it already.
   *
   * @example app.registerSearchProvider({ name: 'notes', label: 'Notes', search: findNotes });
   */
  registerSearchProvider(provider: SearchProvider): Disposer;
}

export interface NotificationsApi {
  /** @example app.showNotification({ title: 'Import finished' }); */
  showNotification(notification: Notification): Disposer;
}

export interface FieldEditorsApi {
  /**
   * Edits the fields of one type, on pages and documents.
   *
   * @example app.registerFieldEditor({ type: 'colour', Editor: ColourEditor });
   */
  registerFieldEditor<Value>(editor: FieldEditor<Value>): Disposer;
}

export interface ContainApi {
  /**
   * Wraps a component that other pilets will show, so that its failure takes only its own place and
   * names this pilet. What is registered through the API is wrapped already.
   *
   * @example app.setDataHelper('note-picker', app.contain(NotePicker));
   */
  contain<Props extends object>(Component: ComponentType<Props>): FunctionComponent<Props>;
}

declare module 'piral-core/lib/types/custom' {
  interface PiletCustomApi
    extends
      ActionsApi,
      ContainApi,
      CommandsApi,
      ExplorerSlotsApi,
      RoutesApi,
      TilesApi,
      PanelsApi,
      NavigationApi,
      DataHelpersApi,
      SearchApi,
      NotificationsApi,
      FieldEditorsApi {}

  interface PiralCustomPageMeta extends PageOptions {}
}
