import type { Difference } from './diff.js';
import type { Entry, EntryKind } from './entry.js';
import { clip, type Member, type Snapshot } from './snapshot.js';

export const kindNames: Readonly<Record<EntryKind, string>> = {
  event: 'Event',
  state: 'State',
  action: 'Action',
  cancelled: 'Cancelled',
  ignored: 'Ignored',
  error: 'Error',
  created: 'Created',
  closed: 'Closed',
};

const lineLength = 120;

function listOf(members: readonly Member[], keyed: boolean, depth: number): string {
  let line = '';
  for (const { key, value } of members) {
    if (line.length > lineLength) break;
    line += `${line && ', '}${keyed ? `${key}: ` : ''}${previewOf(value, depth)}`;
  }
  return line;
}

export function countOf(size: number, noun: string): string {
  return `${size.toLocaleString('en')} ${noun}${size === 1 ? '' : 's'}`;
}

/** A value on one line, opened `depth` levels. */
export function previewOf({ kind, text, members = [], size = 0 }: Snapshot, depth = 1): string {
  if (kind === 'string') return JSON.stringify(clip(text, lineLength));
  if (kind !== 'object' && kind !== 'list') return clip(text, lineLength);
  const name = text && `${text} `;
  if (size === 0) return name + (kind === 'list' ? '[]' : '{}');
  if (depth === 0 || members.length === 0) {
    return name + (kind === 'list' ? `[${countOf(size, 'item')}]` : '{…}');
  }
  const listed = listOf(members, kind === 'object', depth - 1);
  const inside = clip(members.length < size ? `${listed}, …` : listed, lineLength);
  return name + (kind === 'list' ? `[${inside}]` : `{ ${inside} }`);
}

/** A value's fields without their braces or the field `except`. Simple ones, which say most, lead. */
export function fieldsPreviewOf(snapshot: Snapshot, except?: string): string {
  if (snapshot.kind !== 'object' || !snapshot.members?.length) return previewOf(snapshot);
  const members = snapshot.members.filter(({ key }) => key !== except);
  members.sort((a, b) => Number(!!a.value.members) - Number(!!b.value.members));
  return clip(listOf(members, true, 1), lineLength);
}

function describeDifference({ path, before, after }: Difference): string {
  if (!before || !after) return `${before ? '−' : '+'} ${path}`;
  return `${path && `${path}: `}${previewOf(before, 0)} → ${previewOf(after, 0)}`;
}

/** What an entry says on one line: a short name, then the details. */
export function summaryOf(entry: Entry): { name: string; details: string } {
  const { kind, title, value, diff, state } = entry;
  if (diff) {
    const details = diff.differences.slice(0, 4).map(describeDifference).join(', ');
    const nothing = diff.complete ? 'a new state with equal contents' : 'too large to compare';
    return { name: '', details: details || nothing };
  }
  if (kind === 'error' && value?.text) return { name: '', details: value.text };
  if (!value) return { name: '', details: kind === 'created' ? fieldsPreviewOf(state) : '' };
  const isMessage = kind === 'event' || kind === 'action' || kind === 'cancelled';
  return { name: title, details: fieldsPreviewOf(value, isMessage ? 'type' : undefined) };
}

export function secondsOf(time: number): string {
  return `${(time / 1000).toFixed(3)} s`;
}

/** An entry as a line of text: what the filter searches, and what a report holds. */
export function lineOf(entry: Entry, blocLabel: string): string {
  const { name, details } = summaryOf(entry);
  const cause = entry.cause && `(caused by ${entry.cause.type})`;
  return [blocLabel, kindNames[entry.kind], name, details, cause].filter(Boolean).join(' ');
}
