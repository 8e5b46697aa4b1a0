import { useBlocState } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { fileName } from '../../../shared/paths.ts';
import { commands } from '../editor/tools/commands.ts';
import type { EditorTools } from '../editor/tools/editor-tools.ts';
import { deleteActiveFile } from '../editor/tools/file-commands.ts';
import { Button } from './Button.tsx';

/** The buttons under the file tree. */
export function FileActions({ tools }: { tools: EditorTools }): ReactNode {
  const name = useBlocState(tools.session.tabs, ({ active }) => fileName(active));
  return (
    <div className="pg-file-actions">
      <Button
        icon="plus"
        label="New file"
        labelled="always"
        onClick={() => commands.newFile.run(tools)}
      />
      <Button
        icon="package"
        label="New component"
        onClick={() => commands.newComponent.run(tools)}
      />
      <span className="pg-spacer" />
      <Button
        icon="rename"
        label={`Rename ${name}`}
        onClick={() => commands.renameFile.run(tools)}
      />
      <Button icon="trash" label={`Delete ${name}`} onClick={() => deleteActiveFile(tools)} />
    </div>
  );
}
