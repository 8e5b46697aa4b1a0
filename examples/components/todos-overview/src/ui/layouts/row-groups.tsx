import { memo, type ReactElement, type ReactNode } from 'react';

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
  return toGroups(rows).map((group, index) => (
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

/**
 * A row's key decides whether it starts a group. If its position did, removing one
 * row would change every later group.
 */
function toGroups(rows: Rows): Rows[] {
  const groups: Rows[] = [];
  let start = 0;
  for (let index = FIRST_GROUP_SIZE; index < rows.length; index++) {
    if (hash(rows[index]?.key ?? '') % AVERAGE_GROUP_SIZE !== 0) continue;
    groups.push(rows.slice(start, index));
    start = index;
  }
  return [...groups, rows.slice(start)];
}

/** Uses only the last characters, which differ in random and in numbered ids. */
function hash(key: string): number {
  let value = 0;
  for (let index = Math.max(0, key.length - 4); index < key.length; index++) {
    value = value * 31 + key.charCodeAt(index);
  }
  return Math.imul(value, 0x9e3779b1) >>> 16;
}
