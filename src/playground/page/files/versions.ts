// A draft or a link holds only its changes, so it needs the files that it was made on.
import { withBase } from '../../../shared/base.ts';
import {
  applyChanges,
  exampleVersion,
  fingerprint,
  type Changes,
} from '../../../shared/changes.ts';
import { downloadJson } from '../../../shared/download.ts';
import type { Example } from '../../../shared/example.ts';
import { Drafts } from './draft.ts';
import { EarlierCode } from './earlier-code.ts';
import { PageStorage } from './page-storage.ts';

/** The files that a session starts from, and where its draft is stored. */
export interface Version {
  readonly example: Example;
  /** The changes of a share link. Its code gets a draft of its own. */
  readonly link?: Changes;
  readonly draftId: string;
  readonly base: string;
}

export class ReleasesUnavailable extends Error {}

export function versionOf(example: Example, link?: Changes): Version {
  const draftId = link ? `${example.id}+${fingerprint(link)}` : example.id;
  return { example, link, draftId, base: exampleVersion(applyChanges(example.files, link ?? {})) };
}

/** The example as each release had it, the newest first. Rejects with `ReleasesUnavailable`. */
export async function downloadReleased({ id, files }: Example): Promise<Example[]> {
  // With the query, a list that was cached before the example last changed is not used.
  const address = withBase(`/playground/releases/versions/${id}.json?v=${exampleVersion(files)}`);
  return downloadJson<Example[]>(address).catch((cause: unknown) => {
    throw new ReleasesUnavailable(address, { cause });
  });
}

/** The bases of the reader's work on other versions. Code that was replaced counts too. */
export function otherBases({ draftId, base }: Version): string[] {
  const stores = [new Drafts(draftId, base), new EarlierCode(draftId, base)];
  return [...new Set(stores.flatMap((store) => store.otherBases()))].sort();
}

/**
 * The version to open: the one that is `wanted`, or else the one that was open last, or else the
 * newest that has a draft. A draft whose base no release has gets the files of `current`.
 */
export async function chooseVersion(current: Version, wanted?: string): Promise<Version> {
  const others = otherBases(current);
  if (others.length === 0) return current;

  const drafts = new Drafts(current.draftId, current.base);
  const lastOpened = new PageStorage(`opened:1:${current.draftId}`);
  const asked = [wanted, lastOpened.read(current.base)].find(
    (base) => base && [current.base, ...others].includes(base),
  );
  const bases = asked ? [asked] : drafts.isStored ? [] : drafts.otherBases();
  const [first = current.base] = bases;

  let chosen = current;
  if (first !== current.base) {
    const released = await downloadReleased(current.example);
    const versions = released.map((example) => versionOf(example, current.link));
    chosen = versions.find(({ base }) => bases.includes(base)) ?? { ...current, base: first };
  }
  lastOpened.write(current.base, chosen.base);
  return chosen;
}
