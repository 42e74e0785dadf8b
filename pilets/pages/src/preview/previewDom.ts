/** The server puts comments around each block of a preview. */
const blockStart = /^block:(.+)$/;

/** The part of the editor that made this piece of the preview. */
export function partAt(clicked: Node): string | undefined {
  for (let node: Node | null = clicked; node; node = node.parentNode) {
    let closed = 0;
    for (let before = node.previousSibling; before; before = before.previousSibling) {
      const comment = before.nodeType === Node.COMMENT_NODE ? (before.nodeValue ?? '') : '';
      if (comment === '/block') closed++;
      else if (blockStart.test(comment) && closed-- === 0) return comment;
    }
  }
  return undefined;
}

/** Outside the blocks, text is traced to the input that holds the same. */
export function partWithText(clicked: Element): string | undefined {
  const text = clicked.textContent?.trim();
  const inputs = document.querySelectorAll<HTMLInputElement>('[data-part] :is(input, textarea)');
  const input = text ? [...inputs].find(({ value }) => value.trim() === text) : undefined;
  return input?.closest<HTMLElement>('[data-part]')?.dataset.part;
}

/** Scrolls the preview to a block, unless some of it is in sight. */
export function revealPart(preview: Document, part: string): void {
  const comments = preview.createTreeWalker(preview, NodeFilter.SHOW_COMMENT);
  while (comments.nextNode() && comments.currentNode.nodeValue !== part);
  const { currentNode: start } = comments;
  if (start.nodeValue !== part) return;

  const range = preview.createRange();
  range.setStartAfter(start);
  let end = start;
  while (end.nextSibling && end.nodeValue !== '/block') end = end.nextSibling;
  range.setEndAfter(end);
  const { top, bottom } = range.getBoundingClientRect();
  const height = preview.defaultView?.innerHeight ?? 0;
  if (bottom < 0 || top > height) preview.defaultView?.scrollBy({ top: top - height / 4 });
}
