import { diffFiles, exampleVersion } from '../../../shared/changes.ts';
import type { Session } from '../session.ts';
import { linkPrefix } from './link-address.ts';
import { writeLink } from './share-link.ts';

async function linkTo({ config, example, files }: Session): Promise<string> {
  const changes = diffFiles(example.files, files.state.files);
  const url = new URL(config.fullWindow ?? location.pathname, location.href);
  url.searchParams.set('example', example.id);
  if (Object.keys(changes).length > 0) {
    const shared = { example: example.id, base: exampleVersion(example.files), changes };
    url.hash = linkPrefix + (await writeLink(shared));
  }
  return url.href;
}

/** WebKit allows a write only during the click, so the clipboard is given the text as a promise. */
async function copy(text: Promise<string>): Promise<boolean> {
  try {
    const blob = text.then((value) => new Blob([value], { type: 'text/plain' }));
    // The caller reports a failure of `text`.
    blob.catch(() => {});
    await navigator.clipboard.write([new ClipboardItem({ 'text/plain': blob })]);
    return true;
  } catch {
    return false;
  }
}

/** Copies a link to the reader's files, and shows it in case the browser refuses the clipboard. */
export async function share(session: Session): Promise<void> {
  try {
    const link = linkTo(session);
    const [address, isCopied] = await Promise.all([link, copy(link)]);
    const text = isCopied ? 'Link copied.' : 'Copy this link:';
    session.notices.show({ topic: 'export', text, address });
  } catch (error) {
    session.notices.show({ topic: 'export', text: (error as Error).message, warning: true });
  }
}

/** Saves the reader's files as a project that runs on their machine. */
export async function download({ example, files, notices }: Session): Promise<void> {
  notices.show({ topic: 'export', text: 'Packing the project…' });
  try {
    const [save, kit] = await import('./download-project.ts')
      .then(async ({ saveProject, fetchKit }) => [saveProject, await fetchKit(example)] as const)
      .catch((cause: unknown) => {
        throw new Error('Check your connection, then try again or reload the page.', { cause });
      });
    save(kit, example, files.state.files);
    const text = 'Downloaded. Unzip it, then run npm install and npm run dev.';
    notices.show({ topic: 'export', text });
  } catch (error) {
    const text = `The download failed. ${(error as Error).message}`;
    notices.show({ topic: 'export', text, warning: true });
  }
}
