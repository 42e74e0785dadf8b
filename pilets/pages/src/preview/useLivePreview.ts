import { useEffect, useRef, useState } from 'react';

const pauseMs = 120;

async function render(url: string, edits: string): Promise<string> {
  const headers = { 'Content-Type': 'application/json' };
  const response = await fetch(url, { method: 'POST', headers, body: edits });
  if (!response.ok) throw new Error((await response.json()).message);
  return response.text();
}

/** Changes only what differs, so that pictures do not flicker and the scroll position stays. */
async function show(preview: Document, html: string): Promise<void> {
  const { default: morphdom } = await import('morphdom');
  // The frame's own parser, since the portal's policy would object to a design's inline styles.
  const parser = preview.defaultView && new preview.defaultView.DOMParser();
  if (parser)
    morphdom(preview.documentElement, parser.parseFromString(html, 'text/html').documentElement);
}

/**
 * Keeps a loaded preview in step with what is typed, one request at a time. `version` stands for all
 * that is saved. Gives the reason while the preview is behind for a failure.
 */
export function useLivePreview(
  preview: Document | undefined,
  url: string,
  edits: string,
  version: unknown,
): string | undefined {
  const [failure, setFailure] = useState<string>();
  const queue = useRef({ isBusy: false, next: undefined as (() => Promise<void>) | undefined });

  useEffect(() => {
    const state = queue.current;
    state.next = preview && (() => render(url, edits).then((html) => show(preview, html)));

    async function work(): Promise<void> {
      state.isBusy = true;
      while (state.next) {
        await new Promise((resolve) => setTimeout(resolve, pauseMs));
        const { next } = state;
        state.next = undefined;
        await next?.().then(
          () => setFailure(undefined),
          (error: Error) => setFailure(error.message),
        );
      }
      state.isBusy = false;
    }

    if (!state.isBusy) void work();
    return () => (state.next = undefined);
  }, [preview, url, edits, version]);

  return failure;
}
