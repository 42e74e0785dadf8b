import { hash } from 'node:crypto';

/** The SHA-256 of some bytes or text, in hex. */
export function contentHash(content: Uint8Array | string): string {
  return hash('sha256', content);
}
