import { memo, type ReactElement } from 'react';
import { kindNames, previewOf, secondsOf, summaryOf } from '../recording/describe.js';
import type { Difference } from '../recording/diff.js';
import type { Entry, EntryKind } from '../recording/entry.js';
import { BlocName } from './bloc-name.js';

export const rowHeight = 28;

export function KindLabel({ kind }: { kind: EntryKind }): ReactElement {
  return (
    <span className="dcd-kind" data-kind={kind}>
      {kindNames[kind]}
    </span>
  );
}

function InlineDifference({ path, before, after }: Difference): ReactElement {
  const sign = before && after ? '' : before ? '− ' : '+ ';
  return (
    <span className="dcd-inline-difference">
      {`${sign}${path} `}
      {before && <del>{previewOf(before, 0)}</del>}
      {before && after && ' → '}
      {after && <ins>{previewOf(after, 0)}</ins>}{' '}
    </span>
  );
}

/** Memoised apart from its row, whose place changes with every entry that the limit pushes out. */
export const RowContent = memo(function RowContent(props: { entry: Entry; blocLabel: string }) {
  const { entry, blocLabel } = props;
  const { name, details } = summaryOf(entry);
  const differences = entry.diff?.differences.slice(0, 4) ?? [];
  return (
    <>
      <KindLabel kind={entry.kind} />{' '}
      <code className="dcd-summary">
        {entry.cause && (
          <span className="dcd-caused" data-kind="action" title={`Caused by ${entry.cause.type}`}>
            <span className="dcd-visually-hidden">caused by {entry.cause.type}: </span>
          </span>
        )}
        {name && <b>{name} </b>}
        {differences.length === 0 && details}
        {differences.map((difference, index) => (
          <InlineDifference key={index} {...difference} />
        ))}
      </code>{' '}
      <span className="dcd-owner">
        <BlocName label={blocLabel} />
      </span>{' '}
      <span className="dcd-time">{secondsOf(entry.time)}</span>
    </>
  );
});
