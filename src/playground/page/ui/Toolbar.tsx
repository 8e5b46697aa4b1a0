import { useBlocState } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import type { Session } from '../session.ts';
import { download, share } from '../files/export.ts';
import { Button, Icon } from './Button.tsx';

export function Toolbar({ session }: { session: Session }): ReactNode {
  const { config, example, files, link } = session;
  const isEdited = useBlocState(files, ({ changes }) => Object.keys(changes).length > 0);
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
