import { signInFormFor } from './access/signInForm';
import { errorChoicesAt, isLoopback, withHost } from './addresses';
import { elementsOf } from './elements/elementData';
import { renderError } from './errorPages';
import type { ServedPage } from './livePages';
import type { Answer, LiveRequest } from './liveRequest';
import { channelAt } from './render/look';
import { renderContents, renderNotice } from './render/renderNotices';
import { renderPage } from './render/renderPage';
import { restAfterOverrun } from './render/restAfterOverrun';
import type { Scene } from './render/scene';
import type { Outcome } from './resolution';

const errorKinds = { 400: 'badRequest', 403: 'noAccess', 404: 'notFound' } as const;

export function sceneOf(
  { url, visitor, documentPath }: LiveRequest,
  outcome: Omit<Outcome, 'status'>,
): Scene {
  const { place, activeNode, element } = outcome;
  const scene = {
    place,
    url,
    visitor,
    documentPath,
    activeNode,
    channel: channelAt({ place, url }),
  };
  const isLoginPage = errorChoicesAt(place, 'login').some(({ id }) => id && id === element?.id);
  if (!isLoginPage) return scene;
  const signIn = signInFormFor(scene, url.searchParams.get('ReturnUrl'));
  return { ...scene, signIn, returnUrl: signIn.returnUrl };
}

export function hasDynamicElement({ place }: Scene, { variation }: ServedPage): boolean {
  const elements = variation ? elementsOf(variation.content, place.catalog.design.cmsSite) : [];
  return elements.some(({ behaviour }) => behaviour === 'dynamic');
}

function renderSiteList(scene: Scene): string {
  const links = scene.place.catalog.sites.map(({ settings: { key, name } }) => ({
    label: name,
    url: `${withHost(scene.url, `${key}.localhost`)}/`,
  }));
  return renderNotice(scene, links.length > 0 ? 'sites' : 'noSites', { links });
}

/** The HTML or the redirect for any outcome but a document that may be sent. */
export async function answerOutcome(request: LiveRequest, outcome: Outcome): Promise<Answer> {
  const { context, url } = request;
  const { status, place, element, location } = outcome;
  if (status === 301 || status === 302) return { status, location, body: '' };
  const scene = sceneOf(request, outcome);
  if (status !== 200)
    return { status, body: await renderError(context, scene, errorKinds[status]) };

  if (element?.kind === 'page' && element.variation) {
    const shown = { page: element, ...element.variation };
    const body = await restAfterOverrun(scene, element.id, () =>
      renderPage(context.db, scene, shown),
    );
    return { status, body, isDynamic: hasDynamicElement(scene, element) };
  }
  if (!place.site && !isLoopback(url.hostname))
    return answerOutcome(request, { status: 404, place });
  const render = place.site ? renderContents : renderSiteList;
  return { status, body: await restAfterOverrun(scene, 'front door', () => render(scene)) };
}
