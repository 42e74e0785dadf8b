import type { ConfirmChannel } from 'amqplib';
import type { Database } from '../../platform/database/connect';
import { isAnyOf } from '../../platform/database/expressions';
import { inTransaction } from '../../platform/database/transactions';
import type { WaystationError } from '../../platform/errors';
import { tamed, type Message, type Subject } from './message';

export const exchange = 'waystation';

const batchSize = 200;

export async function queueAnswer(
  db: Database,
  { routingKey, correlationId, messageId }: Message,
  { serviceId, entityType, entityId }: Subject,
  failure?: WaystationError,
): Promise<void> {
  const answer = {
    service_id: serviceId,
    entity_type: entityType,
    entity_id: entityId ?? undefined,
    ...(failure && { code: failure.code, message: tamed(failure.message, 2000) }),
  };
  await db
    .insertInto('messageOutbox')
    .values({
      routingKey: `${tamed(routingKey, 240)}_${failure ? 'failed' : 'finished'}`,
      correlationId: correlationId ?? messageId,
      body: JSON.stringify(answer),
    })
    .execute();
}

/** Sends the oldest answers, and forgets them once the broker has confirmed them. Says how many. */
export function sendAnswers(db: Database, channel: ConfirmChannel): Promise<number> {
  return inTransaction({ db }, async ({ db }) => {
    const answers = await db
      .selectFrom('messageOutbox')
      .selectAll()
      .orderBy('position')
      .limit(batchSize)
      .forUpdate()
      .skipLocked()
      .execute();
    if (answers.length === 0) return 0;
    for (const { id, routingKey, correlationId, body } of answers) {
      channel.publish(exchange, routingKey, Buffer.from(body), {
        messageId: id,
        correlationId: correlationId ?? undefined,
        contentType: 'application/json',
        persistent: true,
      });
    }
    await channel.waitForConfirms();
    const positions = answers.map(({ position }) => position);
    await db.deleteFrom('messageOutbox').where(isAnyOf('position', positions)).execute();
    return answers.length;
  });
}
