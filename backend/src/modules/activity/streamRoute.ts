import { WaystationError } from '../../platform/errors';
import type { Route } from '../../platform/http/routes';
import { requirePermission } from '../../platform/operations';
import { authenticate } from '../identity/authenticate';
import { ownUserId } from '../identity/ownUserId';
import { ActivityStream } from './ActivityStream';

const maxStreamsPerUser = 50;

const openStreams = new Map<string, number>();

function countStreams(userId: string, change: number): void {
  const count = (openStreams.get(userId) ?? 0) + change;
  if (count > 0) openStreams.set(userId, count);
  else openStreams.delete(userId);
}

export const streamRoute: Route = {
  method: 'GET',
  path: '/api/v1/activity',
  handle(http, context) {
    requirePermission(context, 'portal.use');
    const userId = ownUserId(context);
    if (!http.get('Accept').includes('text/event-stream'))
      throw new WaystationError('INVALID_INPUT', 'Ask with "Accept: text/event-stream".');
    if ((openStreams.get(userId) ?? 0) >= maxStreamsPerUser) {
      const message = `One person can have ${maxStreamsPerUser} streams open at most.`;
      throw new WaystationError('TOO_MANY_REQUESTS', message);
    }
    // Koa would hold the stream back in order to compress it.
    http.respond = false;
    // A response that closed while its caller was looked up would never say so again.
    if (!http.writable) return;
    countStreams(userId, 1);
    http.res.once('close', () => countStreams(userId, -1));
    new ActivityStream(context, http.res, () => authenticate(http, context)).open();
  },
};
