import { useBlocState } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { commands } from '../editor/tools/commands.ts';
import type { EditorTools } from '../editor/tools/editor-tools.ts';
import { download, share } from '../files/export.ts';
import { Button, Icon } from './Button.tsx';

export function Toolbar({
  tools,
  children,
}: {
  tools: EditorTools;
  children: ReactNode;
}): ReactNode {
  const { session } = tools;
  const { config, example, files, link } = session;
  const isEdited = useBlocState(files, ({ edited }) => edited.length > 0);
  const hasEarlier = useBlocState(files, (state) => state.hasEarlier);
  return (
    <div className="pg-bar">
      {config.fill ? (
        <button type="button" className="pg-button pg-pick" popoverTarget="pg-picker">
          <span className="pg-label-never">Choose an example:</span>
          <span className="pg-title">{example.title}</span>
          <Icon name="chevron" />
        </button>
      ) : (
        <span className="pg-title">{example.title}</span>
      )}
      {isEdited && <span className="pg-edited">Edited</span>}
      <span className="pg-spacer" />
      {children}
      {hasEarlier && (
        <Button
          icon="clock"
          label="Bring back earlier code"
          onClick={() => commands.earlier.run(tools)}
        />
      )}
      <Button
        icon="reset"
        label="Reset"
        labelled="with-room"
        aria-disabled={!isEdited}
        onClick={() => isEdited && files.reset()}
      />
      <Button icon="share" label="Share" labelled="with-room" onClick={() => share(session)} />
      <Button
        icon="download"
        label="Download"
        labelled="with-room"
        onClick={() => download(session)}
      />
      {config.fullWindow && !config.fill && (
        <a
          className="pg-button"
          title="Open in a full window"
          href={`${config.fullWindow}?example=${example.id}${link ? location.hash : ''}`}
        >
          <Icon name="expand" />
          <span className="pg-label-never">Open in a full window</span>
        </a>
      )}
    </div>
  );
}
