import { packagesOf } from '../../../../shared/packages.ts';
import { fileName, pathRefusal, splitPath } from '../../../../shared/paths.ts';
import { aliasesOf } from '../../../protocol/worker-api.ts';
import { moveFile } from '../../files/move-file.ts';
import type { Session } from '../../session.ts';
import { plural } from '../plural.ts';
import type { EditorTools } from './editor-tools.ts';

/** Throws unless a file can have this path. The one at `old` is about to give up its own. */
function checkPath({ files }: Session, path: string, old?: string): void {
  const taken = files.state.paths.filter((each) => each !== old);
  const reason = pathRefusal(path, taken);
  if (reason) throw new Error(reason);
}

function refuse({ notices }: Session, text: string): void {
  notices.show({ topic: 'entry', text });
}

function refuseEntry(session: Session): void {
  const name = fileName(session.example.entry);
  refuse(session, `The preview starts from ${name}, so it cannot be renamed or deleted.`);
}

/** Adds a file to the active file's package. */
export function promptForNewFile(tools: EditorTools): void {
  const { files, tabs } = tools.session;
  const [source, inner] = splitPath(tabs.state.active);
  const folder = inner.slice(0, -fileName(inner).length);
  tools.prompt({
    label: `File name in ${source}`,
    value: folder,
    selected: { from: folder.length, to: folder.length },
    verb: 'Create',
    submit(name) {
      checkPath(tools.session, source + name);
      files.write(source + name, '');
      tabs.open(source + name, {});
    },
  });
}

/** Renames or moves the active file within its package. */
export function promptForFileName(tools: EditorTools): void {
  const { example, files, tabs } = tools.session;
  const path = tabs.state.active;
  if (path === example.entry) return refuseEntry(tools.session);
  const aliases = Object.entries(aliasesOf(packagesOf(example.packages, files.state.files)));
  const [specifier] = aliases.find(([, file]) => file === path) ?? [];
  const reason = `${specifier} resolves to ${fileName(path)}, so it cannot be renamed.`;
  if (specifier) return refuse(tools.session, reason);

  const [source, inner] = splitPath(path);
  const start = inner.length - fileName(inner).length;
  tools.prompt({
    label: `File name in ${source}`,
    value: inner,
    selected: { from: start, to: inner.indexOf('.', start) },
    verb: 'Rename',
    hint: 'Imports of this file are updated.',
    submit(name) {
      if (source + name === path) return;
      if (!(path in files.state.files)) throw new Error('That file has been deleted.');
      checkPath(tools.session, source + name, path);
      const moved = moveFile(files.state.files, example.packages, path, source + name);
      const imports = `, and imports in ${plural(moved.updated, 'file')} updated`;
      files.replace(moved.files, `${fileName(path)} was renamed${moved.updated ? imports : ''}.`);
      tabs.open(source + name, {});
    },
  });
}

export function deleteActiveFile({ session }: EditorTools): void {
  const path = session.tabs.state.active;
  if (path === session.example.entry) refuseEntry(session);
  else session.files.delete(path);
}
