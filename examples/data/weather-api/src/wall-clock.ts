/**
 * Formats a wall-clock time ('2030-07-01T14:00') or date as it stands. `new Date()`
 * would read it in the viewer's time zone, so it is both read and written as UTC.
 */
export function formatWallClock(
  locale: string,
  options: Intl.DateTimeFormatOptions,
): (time: string) => string {
  const format = new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' });
  return (time) => format.format(new Date(time.includes('T') ? `${time}Z` : time));
}

/** Reads the clock of a time zone at any instant. Throws if the zone is unknown. */
export function wallClockIn(timeZone: string): (instant: number) => string {
  // Swedish writes dates and times in ISO order.
  const format = new Intl.DateTimeFormat('sv', {
    timeZone,
    dateStyle: 'short',
    timeStyle: 'short',
  });
  return (instant) => format.format(instant).replace(' ', 'T');
}
