import { useBlocState } from '@de-comp/runtime/react';
import { useEffect, useState, type ReactNode } from 'react';
import { conditions, type NetworkCubit } from './network-cubit';
import type { OtherUser } from './other-user';
import './network-panel.css';

const names = {
  fast: 'Fast',
  slow: 'Slow',
  lossy: 'Loses replies',
  offline: 'Offline',
};

/** Long enough to open the editor, which covers this panel. */
const RENAME_DELAY_MS = 3_000;

interface NetworkPanelProps {
  network: NetworkCubit;
  otherUser: OtherUser;
}

export function NetworkPanel({ network, otherUser }: NetworkPanelProps): ReactNode {
  const { condition, log } = useBlocState(network);
  const [isRenaming, setRenaming] = useState(false);

  useEffect(() => {
    if (!isRenaming) return;
    const timer = setTimeout(() => {
      otherUser.renameFirstTodo();
      setRenaming(false);
    }, RENAME_DELAY_MS);
    return () => clearTimeout(timer);
  }, [isRenaming, otherUser]);

  return (
    <aside className="network" lang="en" dir="ltr" aria-label="Simulated server">
      <div className="network-controls">
        <div role="group" aria-label="Network">
          <span>Network</span>
          {conditions.map((each) => (
            <button
              key={each}
              type="button"
              aria-pressed={each === condition}
              onClick={() => network.select(each)}
            >
              {names[each]}
            </button>
          ))}
        </div>
        <div role="group" aria-label="Someone else">
          <span>Someone else</span>
          <button type="button" onClick={otherUser.addTodo}>
            Adds one
          </button>
          <button
            type="button"
            aria-pressed={isRenaming}
            onClick={() => setRenaming(!isRenaming)}
          >
            Renames the first in 3 s
          </button>
        </div>
      </div>
      <ol className="network-log" aria-label="Latest requests">
        {log.map(({ id, name, outcome = '…' }) => (
          <li key={id} data-outcome={outcome}>
            <span>{name}</span> <b>{outcome}</b>
          </li>
        ))}
      </ol>
    </aside>
  );
}
