import { useFormikContext, type FormikValues } from 'formik';
import { useEffect, useState } from 'react';
import isEqual from 'react-fast-compare';
import { useLocation } from 'react-router';
import { useLatest } from '../useLatest';
import { announceRestored, KeptText } from './keptText';
import { useLeaveGuard } from './unsavedWork';

const isSecret = (field: string): boolean => /password|secret|token/i.test(field);

/**
 * For the one form of a station that is sent by hand. It guards against leaving while the form has
 * changes, and brings them back after a reload. Fields named like passwords are never stored.
 */
export function useKeptForm(): void {
  const formik = useFormikContext<FormikValues>();
  const { values, initialValues, dirty } = formik;
  const { pathname } = useLocation();
  const [kept] = useState(() => new KeptText<unknown>(`form ${pathname}`));
  const latest = useLatest(formik);
  useLeaveGuard(dirty);

  useEffect(() => {
    const fields = kept.takeOver();
    if (Object.keys(fields).length > 0) {
      void latest.current.setValues({ ...latest.current.values, ...fields }, false);
      announceRestored();
    }
    // A reload unmounts nothing. Leaving does, and the person has then sent or discarded it.
    return () => kept.write({});
  }, [kept, latest]);

  useEffect(() => {
    const changed = Object.entries(values).filter(
      ([field, value]) => !isSecret(field) && !isEqual(value, initialValues[field]),
    );
    kept.write(Object.fromEntries(changed));
  }, [kept, values, initialValues]);
}
