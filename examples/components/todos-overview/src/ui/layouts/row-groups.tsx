import { memo, type ReactElement, type ReactNode } from 'react';
import { useMappedList } from '../use-mapped-list';

type Rows = readonly ReactElement[];

/** A list up to this long is one group. */
const FIRST_GROUP_SIZE = 100;
const AVERAGE_GROUP_SIZE = 64;
const ROW_HEIGHT_PX = 53;

// #region groups
/**
 * Draws a long list in groups. React skips each group whose rows are unchanged, and
 * the browser skips each that is off screen. Every row stays in the page.
 */
export function RowGroups({ rows }: { rows: Rows }): ReactNode {
  const starts = useMappedList(rows, startsGroup);
  return toGroups(rows, starts).map((group, index) => (
    <Group key={index === 0 ? '' : group[0]?.key} rows={group} />
  ));
}

const Group = memo(
  function Group({ rows }: { rows: Rows }): ReactNode {
    const containIntrinsicBlockSize = `auto ${rows.length * ROW_HEIGHT_PX}px`;
    return (
      <ul className="overview-rows" style={{ containIntrinsicBlockSize }}>
        {rows}
      </ul>
    );
  },
  ({ rows: before }, { rows: after }) =>
    before.length === after.length && before.every((row, i) => row === after[i]),
);
// #endregion

function toGroups(rows: Rows, starts: readonly boolean[]): Rows[] {
  const groups: Rows[] = [];
  let start = 0;
  for (let index = FIRST_GROUP_SIZE; index < rows.length; index++) {
    if (!starts[index]) continue;
    groups.push(rows.slice(start, index));
    start = index;
  }
  return [...groups, rows.slice(start)];
}

/**
 * A hash of its key decides whether a row starts a group. If its position did,
 * removing one row would change every later group.
 */
function startsGroup({ key }: ReactElement): boolean {
  let hash = 0;
  for (const character of key ?? '') {
    hash = Math.imul(hash + character.charCodeAt(0), 0x9e3779b1);
  }
  return (hash >>> 16) % AVERAGE_GROUP_SIZE === 0;
}
