import { memo, useState, type ReactElement } from 'react';
import { previewOf } from '../recording/describe.js';
import type { Snapshot } from '../recording/snapshot.js';

interface ValueTreeProps {
  readonly value: Snapshot;
  readonly name?: string;
  readonly startsOpen?: boolean;
}

/** A value whose members are drawn only once it is opened. */
export const ValueTree = memo(function ValueTree(props: ValueTreeProps): ReactElement {
  const { value, name, startsOpen = false } = props;
  const { kind, text, members = [], size = 0 } = value;
  const [open, setOpen] = useState(startsOpen);
  const label = name !== undefined && <span className="dcd-key">{name}: </span>;

  if (members.length === 0) {
    return (
      <div className="dcd-leaf">
        {label}
        <span data-value={kind}>{kind === 'string' ? `"${text}"` : text || previewOf(value)}</span>
      </div>
    );
  }
  return (
    <details className="dcd-branch" open={open} onToggle={(e) => setOpen(e.currentTarget.open)}>
      <summary>
        {label}
        {previewOf(value, open ? 0 : 1)}
      </summary>
      {open && <Members members={members} size={size} />}
    </details>
  );
});

function Members({ members = [], size = 0 }: Partial<Snapshot>): ReactElement {
  return (
    <div className="dcd-members">
      {members.map(({ key, value }, index) => (
        <ValueTree key={`${index}${key}`} name={key} value={value} />
      ))}
      {size > members.length && (
        <p className="dcd-note">{(size - members.length).toLocaleString('en')} more not recorded</p>
      )}
    </div>
  );
}

/** A value under a heading of its own, so its first level needs no opening. */
export function Value({ value }: { value: Snapshot }): ReactElement {
  return value.members?.length ? <Members {...value} /> : <ValueTree value={value} />;
}
