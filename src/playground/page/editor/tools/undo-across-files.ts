import { undo } from '@codemirror/commands';
import { Prec, type Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import type { FilesCubit } from '../../files/files-cubit.ts';
import { matchesShortcut } from './keys.ts';

/** Right after a change to many files, such as a rename, Ctrl+Z undoes all of it. */
export function undoAcrossFiles(files: FilesCubit, path: string): Extension {
  return Prec.highest(
    EditorView.domEventHandlers({
      keydown(event, view) {
        const replacement = files.lastReplacement;
        if (!replacement || !matchesShortcut(event, 'Mod-z')) return false;
        // Takes the step off this editor's history too, so that the next Ctrl+Z goes further back.
        if (replacement.before[path] !== files.state.files[path]) undo(view);
        replacement.undo();
        return true;
      },
    }),
  );
}
