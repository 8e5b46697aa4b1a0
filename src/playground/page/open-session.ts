import type { Example } from '../../shared/example.ts';
import type { PlaygroundConfig } from './config.ts';
import { linkFor } from './files/link-address.ts';
import { Session } from './session.ts';
import { exampleVersion } from '../../shared/changes.ts';
import { LinkError, readLink } from './files/share-link.ts';
import { describeOlderChanges } from './files/stored-changes.ts';

async function openLink(
  config: PlaygroundConfig,
  example: Example,
  code: string,
  leave: () => void,
): Promise<Session> {
  const shared = await readLink(code);
  if (shared.example !== example.id) throw new LinkError('This link is for another example.');
  const isOlder = shared.base !== exampleVersion(example.files);
  const session = new Session(config, example, shared.changes, isOlder);
  session.notices.show({
    topic: 'link',
    text:
      'This code came from a link, not from this site. Your own draft is untouched.' +
      (isOlder ? ` ${describeOlderChanges(example, shared.changes)}` : ''),
    lasting: true,
    actions: [{ label: 'Back to my version', run: leave }],
  });
  return session;
}

/** The session that the page's address asks for: a share link's, or else the reader's own. */
export async function openSession(
  config: PlaygroundConfig,
  example: Example,
  leaveLink: () => void,
): Promise<Session> {
  const asked = new URLSearchParams(location.search).get('example') ?? example.id;
  const code = linkFor(example.id);
  let refusal: string | undefined;
  if (config.fill && asked !== example.id) {
    refusal = `There is no example “${asked.slice(0, 60)}”, so this one is shown.`;
  } else if (code !== undefined) {
    try {
      return await openLink(config, example, code, leaveLink);
    } catch (error) {
      if (!(error instanceof LinkError)) throw error;
      refusal = `${error.message} Its code was not opened.`;
    }
  }
  const session = new Session(config, example);
  if (refusal) session.notices.show({ topic: 'link', text: refusal, warning: true });
  return session;
}
