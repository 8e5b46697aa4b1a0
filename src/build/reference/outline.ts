import type { ApiEntry, ApiExport } from './api.ts';

const groupTitles = ['Classes', 'Hooks', 'Components', 'Functions', 'Constants', 'Types'] as const;

function groupOf({ kind, name, isTypeOnly, signatures }: ApiExport): (typeof groupTitles)[number] {
  // A base class stays beside the classes that inherit its members.
  if (isTypeOnly && !signatures[0]?.code.startsWith('abstract')) return 'Types';
  if (kind !== 'function')
    return ({ class: 'Classes', constant: 'Constants', type: 'Types' } as const)[kind];
  if (/^use[A-Z]/.test(name)) return 'Hooks';
  return /^[A-Z]/.test(name) ? 'Components' : 'Functions';
}

/** An entry's exports in the order of its page. */
export function groupsOf(entry: ApiEntry): { title: string; exports: ApiExport[] }[] {
  const sorted = entry.exports.toSorted((a, b) => a.name.localeCompare(b.name, 'en'));
  return groupTitles
    .map((title) => ({ title, exports: sorted.filter((item) => groupOf(item) === title) }))
    .filter(({ exports }) => exports.length > 0);
}

/** Where each export is described. Of `failure` and `Failure`, the later heading gets a number. */
export function addressesOf(entries: ApiEntry[]): Map<string, string> {
  const addresses = new Map<string, string>();
  for (const entry of entries) {
    const taken = new Set<string>();
    for (const { name, kind, members } of groupsOf(entry).flatMap(({ exports }) => exports)) {
      const anchor = name.toLowerCase();
      addresses.set(name, `/reference/${entry.slug}/#${anchor}${taken.has(anchor) ? '-1' : ''}`);
      taken.add(anchor);
      for (const member of kind === 'class' ? members : []) {
        const address = `/reference/${entry.slug}/#${anchor}${member.name.toLowerCase()}`;
        addresses.set(`${name}.${member.name}`, address);
      }
    }
  }
  return addresses;
}

/** Splits prose after its first sentence. */
export function firstSentence(text: string): [sentence: string, rest: string] {
  const [sentence = '', ...rest] = text.split(/(?<=\.)\s+/);
  return [sentence.replace(/\s+/g, ' '), rest.join(' ')];
}
