import { createContext } from 'react';

/** What a form tells its fields, beyond what Formik does. */
export const FormContext = createContext<{
  isReadOnly?: boolean;
  autosave?: {
    conflicts: Record<string, unknown>;
    resolve: (field: string, side: 'mine' | 'theirs') => void;
  };
}>({});
