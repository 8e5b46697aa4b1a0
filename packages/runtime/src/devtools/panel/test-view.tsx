import { useEffect, useState, type KeyboardEvent, type ReactElement } from 'react';
import type { TestFile, WrittenTest } from '../requests/request.js';
import { Icon } from './icon.js';

/** Adds the test to the project. Only a host with an editor can. */
export type AddFile = (test: TestFile) => void;

interface TestViewProps {
  readonly test: WrittenTest;
  readonly onClose: () => void;
  readonly onAddFile?: AddFile;
}

/** A written test. It goes on the clipboard as soon as it is shown. */
export function TestView({ test, onClose, onAddFile }: TestViewProps): ReactElement {
  const file = 'code' in test ? test : undefined;
  const code = file?.code;
  const fixture = file?.fixture;
  const [copied, setCopied] = useState<string>();

  async function copy(text: string): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setCopied(text);
    } catch {
      // With no clipboard, as on a page that is not secure, the code can still be selected.
    }
  }

  useEffect(() => {
    if (code !== undefined) void copy(code);
  }, [code]);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    event.stopPropagation();
    onClose();
  }

  return (
    <div className="dcd-details dcd-test" role="group" aria-label="Test" onKeyDown={onKeyDown}>
      <div className="dcd-details-head">
        <b>{file?.fileName ?? 'No test was written'}</b>
        <span role="status">{file && copied === code && 'Copied'}</span>
        {code !== undefined && copied !== code && (
          <button type="button" onClick={() => copy(code)}>
            <Icon name="copy" /> Copy test
          </button>
        )}
        {file && onAddFile && (
          <button type="button" className="dcd-primary" onClick={() => onAddFile(file)}>
            Add to project
          </button>
        )}
        <button type="button" onClick={onClose}>
          <Icon name="close" /> Back
        </button>
      </div>
      <div className="dcd-details-body" tabIndex={0}>
        {'refusal' in test && <p role="alert">{test.refusal}</p>}
        {file && (
          <>
            {file.beside && (
              <p className="dcd-story">
                Save it in the folder of <code>{file.beside}</code>.
              </p>
            )}
            {fixture && (
              <p className="dcd-story">
                Its large values go beside it, in <code>{fixture.fileName}</code>.{' '}
                <button type="button" onClick={() => copy(fixture.code)}>
                  <Icon name="copy" /> {copied === fixture.code ? 'Copied' : 'Copy fixture'}
                </button>
              </p>
            )}
            {file.notes.map((note, index) => (
              <p key={index} className="dcd-test-note">
                {note}
              </p>
            ))}
            <pre>{file.code}</pre>
            {fixture && (
              <>
                <b>{fixture.fileName}</b>
                <pre>{fixture.code}</pre>
              </>
            )}
          </>
        )}
      </div>
    </div>
  );
}
