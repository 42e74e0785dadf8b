/** Adds what the kit needs and jsdom lacks. An Explorer shows no row until it has a size. */
export function completeJsdom(): void {
  const escape = (text: string): string => text.replace(/[^\w-]/g, '\\$&');
  Object.assign(globalThis, { CSS: globalThis.CSS ?? { escape } });
  Element.prototype.scrollIntoView ??= () => undefined;
  Object.defineProperties(HTMLElement.prototype, {
    clientWidth: { configurable: true, value: 1280 },
    clientHeight: { configurable: true, value: 800 },
  });
}
