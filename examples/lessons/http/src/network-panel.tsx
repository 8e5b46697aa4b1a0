import { useBlocState } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { conditions, type Condition, type Network } from './network';
import './network-panel.css';

export function NetworkPanel({ network }: { network: Network }): ReactNode {
  const { condition, log } = useBlocState(network);
  return (
    <section className="network-panel stack">
      <label className="row spread">
        <b>Made-up server</b>
        <select
          value={condition}
          onChange={(event) => network.setCondition(event.target.value as Condition)}
        >
          {Object.entries(conditions).map(([value, label]) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </select>
      </label>
      <ol aria-label="Latest requests">
        {log.map(({ id, line, outcome = 'waiting' }) => (
          <li key={id}>
            <span>{line}</span>
            <b data-outcome={outcome}>{outcome}</b>
          </li>
        ))}
      </ol>
    </section>
  );
}
