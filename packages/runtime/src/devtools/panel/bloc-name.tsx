import type { ReactElement } from 'react';

/** A bloc's label, with its "Bloc" or "Cubit" marked so that CSS can hide it where space is short. */
export function BlocName({ label }: { label: string }): ReactElement {
  const [, stem, suffix, number] = /^(.+)(Bloc|Cubit)( \d+)?$/.exec(label) ?? [label, label];
  return (
    <>
      {stem}
      <span className="dcd-suffix">{suffix}</span>
      {number}
    </>
  );
}
