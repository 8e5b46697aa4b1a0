import type { ReactNode } from 'react';
import type { PlaceholderNameItem } from '../data/placeholder-name-repository';
import type { PlaceholderNameLocalization } from '../localization/placeholder-name-localization';
import './placeholder-name.css';

interface LayoutProps {
  text: PlaceholderNameLocalization;
}

export function LoadingLayout({ text }: LayoutProps): ReactNode {
  return (
    <p className="placeholder-name" role="status">
      {text.loading}
    </p>
  );
}

export function FailedLayout({ text, onRetry }: LayoutProps & { onRetry: () => void }): ReactNode {
  return (
    <div className="placeholder-name">
      <p role="alert">{text.failed}</p>
      <button onClick={onRetry}>{text.retry}</button>
    </div>
  );
}

interface ContentProps extends LayoutProps {
  items: readonly PlaceholderNameItem[];
  onPress: (id: string) => void;
}

export function ContentLayout({ text, items, onPress }: ContentProps): ReactNode {
  return (
    <section className="placeholder-name">
      <h2>{text.title}</h2>
      <ul>
        {items.map(({ id, label }) => (
          <li key={id}>
            <button onClick={() => onPress(id)}>{label}</button>
          </li>
        ))}
      </ul>
    </section>
  );
}
