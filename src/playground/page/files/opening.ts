import { exampleVersion } from '../../../shared/changes.ts';
import type { Example } from '../../../shared/example.ts';
import type { PlaygroundConfig } from '../config.ts';
import { linkFor } from './link-address.ts';
import type { Notice } from './notices-cubit.ts';
import { LinkError, readLink } from './share-link.ts';
import {
  chooseVersion,
  downloadReleased,
  otherBases,
  ReleasesUnavailable,
  versionOf,
  type Version,
} from './versions.ts';

/** What a session starts with. */
export interface Opening {
  version: Version;
  notices: Notice[];
}

interface Navigation {
  leaveLink(): void;
  /** Opens the same address again, on the version with this base if one is given. */
  reopen(base?: string): void;
}

const notKept = 'a version of the example that this site does not keep, so it may not run';

/** Says which version is open, and offers the others. */
function versionNotices(current: Version, open: Version, { reopen }: Navigation): Notice[] {
  const others = otherBases(current);
  const actions = others.flatMap((base, index) => {
    const label = others.length > 1 ? `Open earlier draft ${index + 1}` : 'Open my earlier draft';
    return base === open.base ? [] : { label, run: () => reopen(base) };
  });
  if (open === current) {
    const text = 'Your draft of an earlier version of this example is kept.';
    return actions.length > 0 ? [{ topic: 'version', text, actions }] : [];
  }
  const isKept = open.example !== current.example;
  const text = isKept
    ? 'Your draft is on an earlier version of this example.'
    : `Your draft was made on ${notKept}.`;
  const label = current.link ? 'Open the link as it was sent' : 'Open the latest version';
  actions.unshift({ label, run: () => reopen(current.base) });
  const full = `${text} Switching keeps it.`;
  return [{ topic: 'version', text: full, warning: !isKept, lasting: true, actions }];
}

async function openDraft(current: Version, go: Navigation, wanted?: string): Promise<Opening> {
  try {
    const version = await chooseVersion(current, wanted);
    return { version, notices: versionNotices(current, version, go) };
  } catch (error) {
    if (!(error instanceof ReleasesUnavailable)) throw error;
    const text =
      'Your draft is kept, but is not shown: ' +
      'the earlier version of the example that it needs could not be downloaded.';
    // By its base, or an edit made meanwhile would keep today's version open.
    const others = otherBases(current);
    const base = others.length === 1 ? others[0] : wanted;
    const actions = [{ label: 'Try again', run: () => go.reopen(base) }];
    return { version: current, notices: [{ topic: 'version', text, warning: true, actions }] };
  }
}

async function openLink(
  today: Example,
  code: string,
  go: Navigation,
  wanted?: string,
): Promise<Opening> {
  const { example: id, base, changes } = await readLink(code);
  if (id !== today.id) throw new LinkError('This link is for another example.');
  const hasBase = ({ files }: Example): boolean => exampleVersion(files) === base;
  const example = hasBase(today) ? today : (await downloadReleased(today)).find(hasBase);

  let text = 'This code came from a link, not from this site. Your own draft is untouched.';
  if (!example) text += ` The link was made on ${notKept}.`;
  else if (example !== today) text += ' The link opens on an earlier version of the example.';
  const actions = [{ label: 'Back to my version', run: go.leaveLink }];
  const { version, notices } = await openDraft(versionOf(example ?? today, changes), go, wanted);
  return { version, notices: [{ topic: 'link', text, lasting: true, actions }, ...notices] };
}

/** What the page's address asks for: a share link's code, or else the reader's own. */
export async function findOpening(
  config: Pick<PlaygroundConfig, 'fill'>,
  today: Example,
  go: Navigation,
  wanted?: string,
): Promise<Opening> {
  const asked = new URLSearchParams(location.search).get('example') ?? today.id;
  const code = linkFor(today.id);
  const first: Notice[] = [];
  const warn = (text: string, actions?: Notice['actions']): void =>
    void first.push({ topic: 'link', text, warning: true, actions });

  if (config.fill && asked !== today.id) {
    warn(`There is no example “${asked.slice(0, 60)}”, so this one is shown.`);
  } else if (code !== undefined) {
    try {
      return await openLink(today, code, go, wanted);
    } catch (error) {
      if (error instanceof LinkError) warn(`${error.message} Its code was not opened.`);
      else if (error instanceof ReleasesUnavailable) {
        warn(
          'This link’s code was not opened: ' +
            'the earlier version of the example that it needs could not be downloaded.',
          [{ label: 'Try again', run: () => go.reopen() }],
        );
      } else throw error;
    }
  } else if (today.release) {
    const text = 'This example is no longer part of the site. It stays here for drafts and links.';
    first.push({ topic: 'link', text });
  }
  const { version, notices } = await openDraft(versionOf(today), go, wanted);
  return { version, notices: [...first, ...notices] };
}
