import { externalUrlSchema } from '@waystation/content';
import { mixed, ValidationError } from 'yup';
import { fromTarget, type Target } from './TargetField';

/** Refuses a link that is no address. An empty target passes. */
export const targetSchema = mixed<Target>().test('link', (target, { createError }) => {
  try {
    externalUrlSchema.validateSync(target && fromTarget(target).url, { strict: true });
    return true;
  } catch (error) {
    if (!ValidationError.isError(error)) throw error;
    return createError({ message: error.message });
  }
});
