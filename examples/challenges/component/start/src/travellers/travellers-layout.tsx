import type { ReactNode } from 'react';

interface Props {
  count: number;
  onAdd: () => void;
  onRemove: () => void;
}

export function TravellersLayout({ count, onAdd, onRemove }: Props): ReactNode {
  return (
    <div className="row">
      <output className="big grow">{count}</output>
      <button onClick={onRemove}>One fewer</button>
      <button onClick={onAdd}>One more</button>
    </div>
  );
}
