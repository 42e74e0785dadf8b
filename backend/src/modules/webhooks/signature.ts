// The symmetric scheme of Standard Webhooks 1.0.0, so that any of its libraries can verify a delivery.
import { createHmac, randomBytes } from 'node:crypto';

const secretPrefix = 'whsec_';

export interface Message {
  /** The same for every attempt, so that a receiver can tell a repeat. */
  id: string;
  body: string;
}

export function newSecret(): string {
  return secretPrefix + randomBytes(32).toString('base64');
}

export function signedHeaders(
  { id, body }: Message,
  secrets: readonly string[],
  sentAt: Date,
): Record<string, string> {
  const timestamp = String(Math.floor(sentAt.getTime() / 1000));
  const signatures = secrets.map((secret) => {
    const key = Buffer.from(secret.slice(secretPrefix.length), 'base64');
    return `v1,${createHmac('sha256', key).update(`${id}.${timestamp}.${body}`).digest('base64')}`;
  });
  return {
    'webhook-id': id,
    'webhook-timestamp': timestamp,
    'webhook-signature': signatures.join(' '),
  };
}
