const format = new Intl.DateTimeFormat('en', {
  weekday: 'short',
  day: 'numeric',
  month: 'short',
  year: 'numeric',
  hour: 'numeric',
  minute: '2-digit',
  timeZoneName: 'short',
});

/** An instant in the viewer's time zone, which it names: "Sun, May 4, 2031, 9:00 AM GMT+2". */
export function formatMoment(instant: string): string {
  return format.format(new Date(instant));
}
