import { object, string, type ObjectShape } from 'yup';
import type { Context } from './context';
import { queueJob, type Job } from './jobs';

declare module './config' {
  interface Config {
    /** Without it, no e-mail is sent. */
    mail?: {
      /** Such as `smtps://user:password@mail.example.com`. */
      url: string;
      /** Such as `Waystation <portal@example.com>`. */
      from: string;
    };
  }
}

/** Plain text only, so that nothing which a user wrote becomes markup. */
export interface Mail {
  to: string;
  subject: string;
  text: string;
}

/** With the queue's growing pauses, these span about ten hours. */
const maxAttempts = 11;

export const mailShape: ObjectShape = {
  mail: object({
    url: string()
      .required()
      .matches(/^smtps?:\/\/./, 'mail.url must start with smtp:// or smtps://.'),
    from: string().required(),
  }).default(undefined),
};

/** Sends a mail once the transaction has committed. It does nothing unless `mail` is configured. */
export async function queueMail({ db, config }: Context, mail: Mail): Promise<void> {
  if (config.mail) await queueJob(db, 'platform.send-mail', { payload: mail, maxAttempts });
}

export const sendMail: Job<Mail> = {
  async run({ config }, { to, subject, text }) {
    if (!config.mail) return;
    const { createTransport } = await import('nodemailer');
    const { url, from } = config.mail;
    await createTransport(url).sendMail({ from, to: { name: '', address: to }, subject, text });
  },
};
