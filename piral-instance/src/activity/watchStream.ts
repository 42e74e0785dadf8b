import type { Activity } from '@waystation/portal/shell';

export type StreamMessage =
  | { type: 'activity'; activities: Activity[] }
  /** Anything may have changed, the viewer's rights included. */
  | { type: 'reload' }
  | { type: 'lost' };

type Listener = (message: StreamMessage) => void;

const name = 'waystation.activity';
const longestPauseMs = 10_000;

/** Resolves when the connection ends, and tells whether it had been open. */
function connect(listener: Listener, signal: AbortSignal): Promise<boolean> {
  const source = new EventSource('/api/v1/activity');
  let wasOpen = false;
  source.addEventListener('reload', () => {
    wasOpen = true;
    listener({ type: 'reload' });
  });
  source.addEventListener('activity', ({ data }) =>
    listener({ type: 'activity', activities: JSON.parse(data) }),
  );
  return new Promise((resolve) => {
    function end(): void {
      // A browser gives up for good on a 503, so connecting again is never left to it.
      source.close();
      signal.removeEventListener('abort', end);
      resolve(wasOpen);
    }
    source.addEventListener('error', end);
    signal.addEventListener('abort', end);
  });
}

async function stayConnected(listener: Listener, signal: AbortSignal): Promise<void> {
  for (let failures = 0; !signal.aborted; failures += 1) {
    if (await connect(listener, signal)) failures = 0;
    if (signal.aborted) return;
    listener({ type: 'lost' });
    // At random, so that a restarted server does not meet everyone at once.
    const pause = Math.min(1000 * 2 ** failures, longestPauseMs) * (0.5 + Math.random() / 2);
    await new Promise((resolve) => setTimeout(resolve, pause));
  }
}

/**
 * Listens to the server until `signal` aborts. A browser opens only six connections to a host, so
 * the tab that holds a lock listens for all. Without TLS there are no locks, and each has its own.
 */
export function watchStream(listener: Listener, signal: AbortSignal): void {
  if (!navigator.locks) return void stayConnected(listener, signal);

  const tabs = new BroadcastChannel(name);
  tabs.addEventListener('message', ({ data }) => listener(data));
  signal.addEventListener('abort', () => tabs.close());
  function tellAll(message: StreamMessage): void {
    tabs.postMessage(message);
    listener(message);
  }
  navigator.locks
    .request(name, { signal }, () => stayConnected(tellAll, signal))
    .catch(() => stayConnected(listener, signal));
}
