import { toValue, type Emitter } from 'liquidjs';

export function textOf(written: unknown): string {
  if (typeof written === 'string') return written;
  const value = toValue(written);
  return Array.isArray(value) ? value.map(textOf).join('') : String(value ?? '');
}

/** LiquidJS does not export its own. */
export class TextEmitter implements Emitter {
  buffer = '';

  write(value: unknown): void {
    this.buffer += textOf(value);
  }
}
