const inputs = '[role=textbox], input:not([type=hidden], [type=file], [tabindex="-1"]), textarea';

export function elementOfPart(part: string): HTMLElement | null {
  return document.querySelector(`[data-part="${CSS.escape(part)}"]`);
}

function targetIn(element: HTMLElement, part: string): HTMLElement | null {
  if (part.startsWith('order:')) return element.querySelector(':scope > [data-add] button');
  const body = element.querySelector(':scope > [data-body]') ?? element;
  const isMedia = element.dataset.kind === 'image' || element.dataset.kind === 'video';
  return (!isMedia && body.querySelector<HTMLElement>(inputs)) || body.querySelector('button');
}

/** Runs after React has drawn, and after a menu or dialog has given the focus back to its button. */
function afterRender(work: () => void): void {
  setTimeout(() => requestAnimationFrame(work), 50);
}

/** Puts the caret at the end of the paragraph that has this text. */
function placeCaret(editor: HTMLElement, text: string): Element | undefined {
  const paragraph = [...editor.querySelectorAll('[data-id]')].find(
    (one) => one.textContent === text,
  );
  if (paragraph) getSelection()?.collapse(paragraph, paragraph.childNodes.length);
  return paragraph;
}

/** Brings a field, block or placeholder into view, and puts the focus where it is edited. */
export function focusPart(part: string, paragraphText?: string): void {
  afterRender(() => {
    const element = elementOfPart(part);
    if (!element) return;
    element.closest('details')?.setAttribute('open', '');
    const target = targetIn(element, part) ?? element.querySelector('button');
    target?.focus({ preventScroll: true });
    const paragraph = target && paragraphText ? placeCaret(target, paragraphText) : undefined;
    (paragraph ?? element).scrollIntoView({ block: paragraph ? 'center' : 'nearest' });
  });
}

/** Keeps the keyboard with a block that has moved. */
export function focusHandle(part: string): void {
  afterRender(() => elementOfPart(part)?.querySelector<HTMLElement>('[data-handle]')?.focus());
}
