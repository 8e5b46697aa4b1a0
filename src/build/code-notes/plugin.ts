// Draws a block's notes. It is loaded through ec.config.mjs, and leaves the compiler to notes.ts.
import { definePlugin, type ExpressiveCodeLine } from '@astrojs/starlight/expressive-code';
import { h } from '@astrojs/starlight/expressive-code/hast';

/** `line` and `column` count from 0, in the code that is shown. */
export interface Notes {
  links: { name: string; line: number; column: number; href: string; summary: string }[];
  errors: { line: number; message: string }[];
}

/** Notes as an option in a block's meta string, the only thing that a fence passes to a plugin. */
export function notesOption(notes: Notes): string {
  return `notes="${Buffer.from(JSON.stringify(notes)).toString('base64url')}"`;
}

function addLink(line: ExpressiveCodeLine, link: Notes['links'][number]): void {
  const { name, column, href, summary } = link;
  // The style sheet draws the description, so it is no part of the text that a reader selects.
  const properties = { href, 'aria-description': summary };
  line.addAnnotation({
    name: 'api-link',
    inlineRange: { columnStart: column, columnEnd: column + name.length },
    render: ({ nodesToTransform }) =>
      nodesToTransform.map((node) => h('a.api-link', properties, node)),
  });
}

function addError(line: ExpressiveCodeLine, message: string): void {
  line.addAnnotation({
    name: 'compile-error',
    renderPhase: 'latest',
    render: ({ nodesToTransform }) =>
      nodesToTransform.map((node) =>
        h('div.failing-line', node, h('div.compile-error', { role: 'note' }, message)),
      ),
  });
}

/** Escape hides a description until the pointer or the focus moves on. */
const dismissOnEscape = `
  const { classList } = document.documentElement;
  addEventListener('keydown', ({ key }) => classList.toggle('api-dismissed', key === 'Escape'));
  addEventListener('pointerout', ({ relatedTarget }) => {
    if (relatedTarget?.closest?.('.api-link')) classList.remove('api-dismissed');
  });`;

export const codeNotes = definePlugin({
  name: 'code-notes',
  jsModules: [dismissOnEscape],
  hooks: {
    // Before other plugins remove lines, such as a comment that names the file.
    preprocessMetadata({ codeBlock }) {
      const option = codeBlock.metaOptions.getString('notes');
      if (!option) return;
      const { links, errors }: Notes = JSON.parse(Buffer.from(option, 'base64url').toString());
      for (const link of links) addLink(codeBlock.getLine(link.line)!, link);
      for (const { line, message } of errors) addError(codeBlock.getLine(line)!, message);
    },
  },
});
