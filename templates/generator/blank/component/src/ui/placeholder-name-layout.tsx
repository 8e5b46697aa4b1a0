import type { ReactNode } from 'react';
import type { PlaceholderNameState } from '../domain/placeholder-name-state';
import type { PlaceholderNameLocalization } from '../localization/placeholder-name-localization';
import './placeholder-name.css';

interface Props {
  text: PlaceholderNameLocalization;
  state: PlaceholderNameState;
}

export function PlaceholderNameLayout({ text, state }: Props): ReactNode {
  return (
    <section className="placeholder-name" aria-busy={state.status !== 'ready'}>
      <h2>{text.title}</h2>
    </section>
  );
}
