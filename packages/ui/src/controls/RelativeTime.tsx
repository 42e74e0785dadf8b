import { useEffect, useReducer, type ReactNode } from 'react';

const minute = 60_000;
const hour = 60 * minute;
const day = 24 * hour;

const relative = new Intl.RelativeTimeFormat('en');
const dateOnly = new Intl.DateTimeFormat('en', { dateStyle: 'medium' });
const exact = new Intl.DateTimeFormat('en', { dateStyle: 'full', timeStyle: 'short' });

function describe(date: Date): string {
  const offset = date.getTime() - Date.now();
  const distance = Math.abs(offset);
  if (distance < minute) return 'just now';
  if (distance < hour) return relative.format(Math.trunc(offset / minute), 'minute');
  if (distance < day) return relative.format(Math.trunc(offset / hour), 'hour');
  if (distance < 7 * day) return relative.format(Math.trunc(offset / day), 'day');
  return dateOnly.format(date);
}

/** "5 minutes ago", kept current, with the exact time on hover. */
export function RelativeTime({ value }: { value: string | Date }): ReactNode {
  const [, tick] = useReducer((ticks: number) => ticks + 1, 0);
  useEffect(() => {
    const timer = setInterval(tick, minute / 2);
    return () => clearInterval(timer);
  }, []);

  const date = new Date(value);
  if (Number.isNaN(date.getTime())) return null;
  return (
    <time dateTime={date.toISOString()} title={exact.format(date)}>
      {describe(date)}
    </time>
  );
}
