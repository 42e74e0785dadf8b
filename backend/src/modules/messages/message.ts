import { WaystationError } from '../../platform/errors';

export const maxMessageBytes = 4 * 1024 * 1024;

/** A command as it came from the broker. */
export interface Message {
  routingKey: string;
  messageId: string | null;
  correlationId: string | null;
  body: Buffer;
  /** As it arrived. A parked body that was over the limit has been cut. */
  size: number;
  /** Only for one that has been parked. */
  receivedAt?: Date;
}

/** What a message is about, as far as it says. */
export interface Subject {
  serviceId: string | null;
  entityType: string | null;
  entityId: string | null;
}

/** Makes a stranger's text fit for PostgreSQL, and for AMQP's 255 bytes unless told otherwise. */
export function tamed(text: string, maxBytes = 255): string {
  const room = new Uint8Array(maxBytes);
  const { written } = new TextEncoder().encodeInto(text.replaceAll('\0', '\ufffd'), room);
  return Buffer.from(room.buffer, 0, written).toString();
}

export function readPayload({ body, size }: Message): Record<string, unknown> {
  if (size > maxMessageBytes) {
    const limit = `${maxMessageBytes / 1024 / 1024} MB`;
    throw new WaystationError('TOO_LARGE', `A message can have ${limit} at most.`);
  }
  let payload: unknown;
  try {
    payload = JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(body));
  } catch (error) {
    const cause = (error as Error).message;
    throw new WaystationError('INVALID_INPUT', `The message is not JSON in UTF-8. ${cause}`);
  }
  if (typeof payload !== 'object' || payload === null || Array.isArray(payload))
    throw new WaystationError('INVALID_INPUT', 'The message must be a JSON object.');
  return payload as Record<string, unknown>;
}

export function subjectOf(message: Message): Subject {
  let payload: Record<string, unknown> = {};
  try {
    payload = readPayload(message);
  } catch {
    // Running the message says why.
  }
  const name = (value: unknown): string | null =>
    typeof value === 'string' ? tamed(value, 800) : null;
  return {
    serviceId: name(payload.service_id),
    entityType: name(payload.entity_type),
    entityId: name(payload.entity_id),
  };
}
