import type { UnreadableEntry } from '@data/todos-api';

/** Saves the entries as a JSON file, each with its text exactly as it was stored. */
export function downloadEntries(entries: readonly UnreadableEntry[]): void {
  const json = JSON.stringify({ version: 1, entries }, null, 2);
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([json], { type: 'application/json' }));
  link.download = 'unreadable-todos.json';
  link.click();
  // Safari reads the address some time after the click.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
