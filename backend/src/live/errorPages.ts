import type { ErrorKind } from '../modules/navigation/errorPages';
import type { Context } from '../platform/context';
import { isDatabaseDown } from '../platform/database/connect';
import { returnUrlOf } from './access/returnUrl';
import { errorChoicesAt, fallbackChain } from './addresses';
import { findLivePage } from './livePages';
import { plainNotice } from './render/plainNotice';
import { noticeOf, renderNotice } from './render/renderNotices';
import { renderPage } from './render/renderPage';
import { restAfterOverrun } from './render/restAfterOverrun';
import type { Scene } from './render/scene';

/** Gives nothing where it does not apply. */
type Attempt = [name: string, render: () => Promise<string | undefined> | string | undefined];

/** The first attempt that works. The last resort needs neither the design's templates nor the database. */
async function firstThatWorks(
  { log }: Context,
  scene: Scene,
  kind: string,
  attempts: readonly Attempt[],
): Promise<string> {
  for (const [name, render] of attempts) {
    try {
      const html = await restAfterOverrun(scene, `${kind} ${name}`, render);
      if (html) return html;
    } catch (error) {
      if (!isDatabaseDown(error)) log.error({ err: error, kind, name }, 'An error page failed');
    }
  }
  return plainNotice(noticeOf(scene, kind), scene);
}

async function renderStandIn(
  { db }: Context,
  scene: Scene,
  id: string,
): Promise<string | undefined> {
  const page = await findLivePage(db, { id }, fallbackChain(scene.place));
  if (!page?.variation || scene.place.catalog.gate.obstacleTo(page)) return undefined;
  return renderPage(db, scene, { page, ...page.variation, isStandIn: true });
}

function fileAttempt(scene: Scene, kind: string, file: string): Attempt {
  const { findPath } = scene.place.catalog.design;
  return [file, () => findPath(file) && renderNotice(scene, kind, { file })];
}

/**
 * The site's choice, else the installation's, else the design's notice, else our own. One that is
 * missing, protected or broken is passed over. With `skipPages`, the database is left alone.
 */
export function renderError(
  context: Context,
  given: Scene,
  kind: Exclude<ErrorKind, 'login'> | 'badRequest',
  { skipPages = false } = {},
): Promise<string> {
  const scene = { ...given, activeNode: undefined, returnUrl: returnUrlOf(given.url) };
  const chosen = errorChoicesAt(scene.place, kind).flatMap(({ id, file }): Attempt[] => {
    if (file !== undefined) return [fileAttempt(scene, kind, file)];
    return skipPages ? [] : [[id, () => renderStandIn(context, scene, id)]];
  });
  const notice: Attempt = ['notice', () => renderNotice(scene, kind)];
  return firstThatWorks(context, scene, kind, [...chosen, notice]);
}

/** For `/_/login`. A login page has an address of its own, and may lack the form, so none is used. */
export function renderSignIn(context: Context, scene: Scene): Promise<string> {
  const chosen = errorChoicesAt(scene.place, 'login').flatMap(({ file }) => file ?? []);
  const attempts = [...chosen, 'sign-in.liquid'].map((file) => fileAttempt(scene, 'signIn', file));
  return firstThatWorks(context, scene, 'signIn', attempts);
}
