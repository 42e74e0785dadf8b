import { randomBytes } from 'node:crypto';
import { hash, verify } from '@node-rs/argon2';
import { string } from 'yup';

export const passwordSchema = string()
  .required('Enter a password.')
  .min(10, 'A password has at least 10 characters.')
  .max(1000, 'A password has at most 1,000 characters.');

/** Argon2id with 19 MiB and two passes. Keyboards compose accents differently, hence NFKC. */
export function hashPassword(password: string): Promise<string> {
  return hash(password.normalize('NFKC'), { memoryCost: 19_456, timeCost: 2 });
}

/** Takes as long for an unknown user as for a known one, so that timing gives no names away. */
export async function isPassword(
  password: string,
  stored: string | null | undefined,
): Promise<boolean> {
  if (stored) return verify(stored, password.normalize('NFKC'));
  await hashPassword(password);
  return false;
}

export function randomPassword(): string {
  return randomBytes(10)
    .toString('hex')
    .replace(/.{5}(?!$)/g, '$&-');
}

/** A secret for a cookie or token. It cannot be guessed, so a fast hash is enough to store it. */
export function randomSecret(): string {
  return randomBytes(32).toString('base64url');
}
