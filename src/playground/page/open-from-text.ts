import { downloadJson } from '../../shared/download.ts';
import type { Example } from '../../shared/example.ts';
import { fileName } from '../../shared/paths.ts';
import { followLines, type Lines } from './files/follow-lines.ts';
import type { Session } from './session.ts';

/** A file that the page's text shows or names. */
export interface TextReference {
  path: string;
  /** Lines of today's file, before any edit. */
  lines?: Lines;
  /** Returns the reader to their place in the text. */
  goBack(): void;
}

/** Opens the reader's copy of a file with the lines selected, and offers the way back. */
export async function openFromText(
  session: Session,
  { path, lines, goBack }: TextReference,
): Promise<void> {
  const { example, config, notices, tabs } = session;
  const today = example.release
    ? await downloadJson<Example>(config.src).catch(() => example)
    : example;
  const text = session.files.state.files[path];
  const run = (): void => {
    notices.dismiss('tool');
    goBack();
  };
  const isMissing = text === undefined;
  notices.show({
    topic: 'tool',
    text: isMissing ? `Your copy has no ${fileName(path)}.` : `Opened ${fileName(path)}.`,
    warning: isMissing,
    actions: [{ label: 'Back to the text', run }],
  });
  if (isMissing) return;
  const span = lines && followLines(today.files[path] ?? text, text, lines);
  // Selected backwards, so that the editor scrolls to the first line of a long excerpt.
  tabs.open(path, { span: span && { from: span.to, to: span.from } });
}
