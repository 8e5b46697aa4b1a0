/** Why the preview is not running, as the reader is told. */
export const stopMessages = {
  hung: 'The preview stopped answering, so it was closed. Look for code that never ends.',
  flooded: 'The preview sent the page too many messages, so it was closed.',
  navigated: 'The code tried to leave or reload the preview, so it was closed.',
  offline: 'The preview could not be downloaded. Check your connection, then restart.',
  frozeLastTime: 'This code did not finish last time, so it was not run. Edit it, or run it again.',
  restarted: 'The preview was restarted.',
} as const;
