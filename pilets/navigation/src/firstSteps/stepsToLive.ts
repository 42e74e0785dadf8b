import { graphql, type ResultOf } from '@waystation/portal';
import { paths, placeParam, treePath } from '../paths';

export const progressDocument = graphql(`
  query FirstSteps {
    sites {
      id
      homePage {
        id
      }
      navigation {
        publishedAt
      }
    }
    latest: pages(sort: { by: UPDATED_AT, direction: DESC }, limit: 1) {
      items {
        id
        placements {
          nodeId
        }
      }
    }
    live: pages(filter: { status: LIVE }, limit: 1) {
      items {
        id
      }
    }
    changed: pages(filter: { status: CHANGED }, limit: 1) {
      items {
        id
      }
    }
  }
`);

interface Step {
  title: string;
  help: string;
  isDone: boolean;
  /** Missing while the step needs an earlier one. */
  action?: { label: string; path: string | undefined };
}

type Resolve = (station: string, id?: string) => string | undefined;

type Progress = ResultOf<typeof progressDocument>;

function factsOf({
  sites,
  live,
  changed,
}: Progress): Record<'hasHome' | 'hasLivePage' | 'hasLiveMenu', boolean> {
  return {
    hasHome: sites.some(({ homePage }) => homePage),
    hasLivePage: live.items.length + changed.items.length > 0,
    hasLiveMenu: sites.some(({ navigation }) => navigation.publishedAt),
  };
}

/** Whether visitors can reach a page. */
export function isLive(progress: Progress): boolean {
  const { hasHome, hasLivePage, hasLiveMenu } = factsOf(progress);
  return hasLivePage && (hasLiveMenu || hasHome);
}

/** What stands between an empty installation and its first live page. Empty once there is one. */
export function stepsToLive(progress: Progress, resolveRoute: Resolve): Step[] {
  if (isLive(progress)) return [];
  const [site] = progress.sites;
  const [page] = progress.latest.items;
  const { hasHome, hasLivePage, hasLiveMenu } = factsOf(progress);

  return [
    {
      title: 'Create a site',
      help: 'It gives your pages an address and a menu.',
      isDone: site !== undefined,
      action: { label: 'New site', path: paths.createSite },
    },
    {
      title: 'Write a page',
      help: 'It saves by itself, and stays a draft.',
      isDone: page !== undefined,
      action: { label: 'New page', path: resolveRoute('page-create') },
    },
    {
      title: 'Put it in the menu',
      help: 'Its place there decides its address.',
      isDone: hasHome || hasLiveMenu || Boolean(page?.placements.length),
      action: page && {
        label: 'Add to navigation',
        path: `${paths.navigation}?${placeParam}=${page.id}`,
      },
    },
    {
      title: 'Publish the page',
      help: 'Each locale goes live by itself.',
      isDone: hasLivePage,
      action: page && { label: 'Open the page', path: resolveRoute('page-details', page.id) },
    },
    {
      title: 'Publish the navigation',
      help: 'From then on, visitors can reach it.',
      isDone: hasHome || hasLiveMenu,
      action: site && { label: 'Open the navigation', path: treePath(site.id) },
    },
  ];
}
