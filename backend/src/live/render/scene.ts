import type { PageTemplate } from '@waystation/content';
import type { SignInForm } from '../access/signInForm';
import type { Visitor } from '../access/visitorCookie';
import { answersAt, originOf, type Place } from '../addresses';
import type { LiveSite, SiteNode } from '../siteTree';

/** The circumstances in which something is rendered. */
export interface Scene {
  place: Place;
  /** The request, or for a preview an address on the live port. */
  url: URL;
  activeNode?: SiteNode;
  /** It is shown in the portal, with the drafts of whatever it uses. */
  isPreview?: boolean;
  /** For a preview that serves its documents itself: where one has its `/file` and `/image`. */
  documentPath?: (id: string) => string;
  /** In a preview: those of some documents that its viewer may see. */
  filterDocuments?<Document extends { id: string }>(all: Document[]): Promise<Document[]>;
  /** The id of one of the design's channels. */
  channel?: string;
  visitor?: Visitor;
  /** On an error page: the address that was asked for. */
  returnUrl?: string;
  /** On a login page. */
  signIn?: SignInForm;
}

/** A template that has no file for the scene's channel shows its usual one there. */
export function templateFileFor({ channel }: Scene, { file, channels }: PageTemplate): string {
  return (channel && channels[channel]) || file;
}

/** Links are paths, unless the request came by a host on which they would lead elsewhere. */
export function linkOn(site: LiveSite | undefined, url: URL): (path: string) => string {
  const origin = !site || answersAt(site, url) ? '' : originOf(site, url);
  return (path) => origin + path;
}
