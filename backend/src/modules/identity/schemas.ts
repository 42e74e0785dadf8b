import { string } from 'yup';

export const nameSchema = string()
  .matches(/\S/, 'Enter a name.')
  .max(100, 'A name has at most 100 characters.');

export const descriptionSchema = string()
  .max(500, 'A description has at most 500 characters.')
  .nullable();

export const usernameSchema = string().matches(
  /^[\p{L}\p{N}._@+-]{1,100}$/u,
  'A username has up to 100 letters, digits and . _ @ + -',
);

/** The empty text takes an address away. */
export const emailSchema = string()
  .matches(/^([^\s@<>(),;:"]+@[^\s@<>(),;:"]+)?$/, 'Enter one address, such as name@example.com.')
  .max(254, 'An address has at most 254 characters.')
  .nullable();
