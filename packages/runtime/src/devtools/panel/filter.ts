import { lineOf } from '../recording/describe.js';
import type { Entry, EntryKind } from '../recording/entry.js';
import { labelOf, type Recording } from '../recording/history.js';

export interface Filter {
  readonly text: string;
  readonly kind?: EntryKind;
  readonly blocId?: number;
}

export const noFilter: Filter = { text: '' };

const searchable = new WeakMap<Entry, string>();

function textOf(entry: Entry, { blocs }: Recording): string {
  const text = searchable.get(entry) ?? lineOf(entry, labelOf(entry.bloc, blocs)).toLowerCase();
  searchable.set(entry, text);
  return text;
}

/** The entries that have every word of the text, and none of those written with a minus. */
export function filterEntries(recording: Recording, { text, kind, blocId }: Filter): Entry[] {
  const words = text.toLowerCase().match(/\S+/g) ?? [];
  const allows = (entry: Entry, word: string): boolean =>
    word.startsWith('-')
      ? word === '-' || !textOf(entry, recording).includes(word.slice(1))
      : textOf(entry, recording).includes(word);
  return recording.entries.filter(
    (entry) =>
      (kind === undefined || entry.kind === kind) &&
      (blocId === undefined || entry.bloc.id === blocId) &&
      words.every((word) => allows(entry, word)),
  );
}
