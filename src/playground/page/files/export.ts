import { linkPrefix } from './link-address.ts';
import type { Session } from '../session.ts';
import { diffFiles, fingerprint } from '../../../shared/changes.ts';
import { writeLink } from './share-link.ts';

/** Copies a link to the reader's files, and shows it in case the clipboard is closed to us. */
export async function share({ config, example, files, notices }: Session): Promise<void> {
  try {
    const changes = diffFiles(example.files, files.state.files);
    const url = new URL(config.fullWindow ?? location.pathname, location.href);
    url.searchParams.set('example', example.id);
    if (Object.keys(changes).length > 0) {
      const shared = { example: example.id, base: fingerprint(example.files), changes };
      url.hash = linkPrefix + (await writeLink(shared));
    }
    const text = (await copy(url.href)) ? 'Link copied.' : 'Copy this link:';
    notices.show({ topic: 'export', text, address: url.href });
  } catch (error) {
    notices.show({ topic: 'export', text: (error as Error).message, warning: true });
  }
}

async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

/** Saves the reader's files as a project that runs on their machine. */
export async function download({ example, files, notices }: Session): Promise<void> {
  notices.show({ topic: 'export', text: 'Packing the project…' });
  try {
    const { downloadProject } = await import('./download-project.ts');
    await downloadProject(example, files.state.files);
    const text = 'Downloaded. Unzip it, then run npm install and npm run dev.';
    notices.show({ topic: 'export', text });
  } catch (error) {
    const text = `The download failed. ${(error as Error).message}`;
    notices.show({ topic: 'export', text, warning: true });
  }
}
