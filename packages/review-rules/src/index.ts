import { number, object, string } from 'yup';

export const maxTitleLength = 100;
const maxDescriptionLength = 20_000;

const ratingMessage = 'The rating is a whole number from 0 to 100.';

/** The form checks this as the person types, and the server checks it again. */
export const reviewSchema = object({
  title: string()
    .defined('Enter a title.')
    .matches(/\S/, 'Enter a title.')
    .test(
      'length',
      `The title can have at most ${maxTitleLength} characters.`,
      // By code point, as PostgreSQL counts, so that an emoji is not two characters.
      (title) => [...(title ?? '')].length <= maxTitleLength,
    )
    .nonNullable('Enter a title.'),
  description: string()
    .defined('Enter a description.')
    .matches(/\S/, 'Enter a description.')
    .max(maxDescriptionLength, 'The description can have at most 20,000 characters.')
    .nonNullable('Enter a description.'),
  rating: number()
    .typeError(ratingMessage)
    .integer(ratingMessage)
    .min(0, ratingMessage)
    .max(100, ratingMessage)
    .nullable(),
});
