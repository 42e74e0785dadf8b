import { notify } from '@waystation/ui';
import type { PiletEntries } from 'piral';
import { isBuiltIn } from './pilets/piletNames';
import { isSafeMode } from './pilets/safeMode';
import { requestJson } from './requestJson';

interface FeedItem {
  name: string;
  version: string;
  spec: 'v2' | 'v3';
  requireRef: string;
  link: string;
  dependencies: Record<string, string>;
}

interface Feed {
  items: FeedItem[];
  /** Changes when Waystation is upgraded. */
  shell: string;
}

const path = '/api/v1/pilet';

/** The last one that was made for this page's shell. */
let ownFeed: Feed | undefined;
let hasToldOfUpgrade = false;

/** Behind a proxy, the server may not know the address that the browser uses. */
function onOwnOrigin(url: string): string {
  const { pathname, href } = new URL(url, location.origin);
  return pathname.startsWith(`${path}/`) ? location.origin + pathname : href;
}

/** After an upgrade, the new built-in pilets may need the new shell, so they wait for a reload. */
function itemsForThisShell(feed: Feed): FeedItem[] {
  if (!ownFeed || ownFeed.shell === feed.shell) {
    ownFeed = feed;
    return feed.items;
  }
  if (!hasToldOfUpgrade) {
    notify({
      tone: 'warning',
      title: 'Waystation has been upgraded',
      message: 'Reload when it suits you.',
      action: { label: 'Reload', onAction: () => location.reload() },
    });
  }
  hasToldOfUpgrade = true;
  return [...ownFeed.items.filter(isBuiltIn), ...feed.items.filter((item) => !isBuiltIn(item))];
}

export async function requestPilets(): Promise<PiletEntries> {
  const feed = await requestJson<Feed>('GET', isSafeMode ? `${path}?safe-mode` : path);
  return itemsForThisShell(feed).map(({ link, dependencies, ...item }) => ({
    ...item,
    link: onOwnOrigin(link),
    dependencies: Object.fromEntries(
      Object.entries(dependencies).map(([id, url]) => [id, onOwnOrigin(url)]),
    ),
  }));
}
