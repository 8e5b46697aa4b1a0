import type { Kind } from '@de-comp/cli/generator';
import { withBase } from '../../../../shared/base.ts';
import { downloadJson } from '../../../../shared/download.ts';
import type { Files } from '../../../../shared/example.ts';
import type { EditorTools } from './editor-tools.ts';

const kinds = { list: 'List', form: 'Form', blank: 'Blank' } satisfies Record<Kind, string>;

/** Adds a component and a View of it, from the command's generator. */
export function promptForComponent(tools: EditorTools): void {
  const { files, example } = tools.session;
  tools.prompt({
    label: 'Name of the new component',
    value: '',
    verb: 'Create',
    hint: 'Adds a package, and a View of it to the app.',
    choices: { legend: 'Start from', options: kinds },
    async submit(name, kind, signal) {
      const [{ generateComponent }, templates] = await Promise.all([
        import('./generate-component.ts'),
        downloadJson<Files>(withBase('/playground/generator.json')),
      ]).catch((cause: unknown) => {
        throw new Error('The generator could not be downloaded. Check your connection.', { cause });
      });
      if (signal.aborted) return;
      const { packageName, viewName, viewPath, ...generated } = generateComponent(
        { files: files.state.files, templates },
        { name, kind: kind as Kind, app: example.directory },
      );
      files.replace(generated.files, `${packageName} was added. Render <${viewName} /> to see it.`);
      tools.jump(viewPath);
    },
  });
}
