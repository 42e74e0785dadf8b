import { createHash } from 'node:crypto';

/** The SHA-256 of some bytes or text, in hex. */
export function contentHash(content: Uint8Array | string): string {
  return createHash('sha256').update(content).digest('hex');
}
