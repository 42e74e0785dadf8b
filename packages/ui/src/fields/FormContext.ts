import { createContext } from 'react';

/** What a form tells its fields, beyond what Formik does. */
export const FormContext = createContext<{
  isReadOnly?: boolean;
  /** There in a form that saves by itself, and in one that has met a conflict. */
  merging?: {
    conflicts: Record<string, unknown>;
    resolve: (field: string, side: 'mine' | 'theirs') => void;
  };
}>({});
