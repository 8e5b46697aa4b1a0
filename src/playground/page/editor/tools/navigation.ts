import { packagesOf } from '../../../../shared/packages.ts';
import { isTypeScript, type FileSpan, type Queries } from '../../../protocol/worker-api.ts';
import { findImports, resolveFile } from '../../files/find-imports.ts';
import { renderDescription } from '../typescript/extensions/description.ts';
import type { EditorTools } from './editor-tools.ts';
import { showMessage } from './message.ts';

export const noName = 'Put the caret on a name first.';

/** The word at the caret. */
export function wordAtCaret({ view }: EditorTools): string {
  const word = view?.state.wordAt(view.state.selection.main.from);
  if (!view || !word) return '';
  const isPrivate = view.state.sliceDoc(Math.max(0, word.from - 1), word.from) === '#';
  return view.state.sliceDoc(isPrivate ? word.from - 1 : word.from, word.to);
}

/** Queries TypeScript about the caret. Returns `stale` if the code or the caret changed meanwhile. */
async function queryAtCaret<Name extends 'definition' | 'references' | 'quickInfo'>(
  tools: EditorTools,
  name: Name,
): Promise<ReturnType<Queries[Name]> | undefined | 'stale'> {
  const { files, typescript } = tools.session;
  const before = files.state.files;
  const { path, from } = tools.selection();
  if (!isTypeScript(path)) throw new Error('That works only in a TypeScript file.');
  const result = await typescript.query(name, ...([path, from] as Parameters<Queries[Name]>));
  const now = tools.selection();
  return files.state.files === before && now.path === path && now.from === from ? result : 'stale';
}

/** The file of the import at the caret. It needs no TypeScript, and also works for style sheets. */
function importedFileAtCaret(tools: EditorTools): string | undefined {
  const { example, files: cubit } = tools.session;
  const { files } = cubit.state;
  const { path, from: caret } = tools.selection();
  const found = findImports(path, files[path] ?? '').find(
    ({ from, to }) => from - 1 <= caret && caret <= to + 1,
  );
  return found && resolveFile(found.specifier, path, files, packagesOf(example.packages, files));
}

function listSpans(tools: EditorTools, title: string, spans: readonly FileSpan[]): void {
  const { files } = tools.session.files.state;
  tools.update({ sidebar: { name: 'references', title, spans, files } });
}

export async function goToDefinition(tools: EditorTools): Promise<void> {
  const imported = importedFileAtCaret(tools);
  if (imported) return tools.jump(imported);

  const definition = await queryAtCaret(tools, 'definition');
  if (definition === 'stale') return;
  const name = wordAtCaret(tools);
  if (!definition) throw new Error(name ? `No definition found for ${name}.` : noName);
  if ('library' in definition) return showType(tools, `From ${definition.library}`);

  const [span, second] = definition.spans;
  const { path, from } = tools.selection();
  if (!span || second) return listSpans(tools, `Definitions of ${name}`, definition.spans);
  // On the definition itself, VS Code shows the references.
  if (span.path === path && span.from <= from && from <= span.to) return findReferences(tools);
  const isOneLine = !tools.session.files.state.files[span.path]
    ?.slice(span.from, span.to)
    .includes('\n');
  tools.jump(span.path, { span: isOneLine ? span : { from: span.from, to: span.from } });
}

export async function findReferences(tools: EditorTools): Promise<void> {
  const spans = await queryAtCaret(tools, 'references');
  if (spans === 'stale') return;
  const name = wordAtCaret(tools);
  if (!spans?.length) throw new Error(name ? `No references found for ${name}.` : noName);
  listSpans(tools, `References to ${name}`, spans);
}

/** What hovering shows, for the keyboard and for touch. */
export async function showType(tools: EditorTools, heading = ''): Promise<void> {
  const info = await queryAtCaret(tools, 'quickInfo');
  if (info === 'stale') return;
  showMessage(tools, info || heading ? heading : noName, info && renderDescription(info));
}
