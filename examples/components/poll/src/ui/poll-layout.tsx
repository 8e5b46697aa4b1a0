import type { ReactNode } from 'react';
import type { Poll } from '../data/poll-repository';
import type { PollLocalization } from '../localization/poll-localization';
import './poll.css';

interface LayoutProps {
  text: PollLocalization;
}

export function LoadingLayout({ text }: LayoutProps): ReactNode {
  return (
    <div className="poll">
      <p role="status">{text.loading}</p>
    </div>
  );
}

export function FailedLayout({
  text,
  onRetry,
}: LayoutProps & { onRetry: () => void }): ReactNode {
  return (
    <div className="poll">
      <p role="alert">{text.loadFailed}</p>
      <button onClick={onRetry}>{text.retry}</button>
    </div>
  );
}

interface ContentProps extends LayoutProps {
  poll: Poll;
  voteFailed: boolean;
  onPress: (choiceId: string) => void;
}

export function ContentLayout({
  text,
  poll,
  voteFailed,
  onPress,
}: ContentProps): ReactNode {
  const total = poll.choices.reduce((sum, { votes }) => sum + votes, 0);

  return (
    <section className="poll">
      <h2>{poll.question}</h2>
      {poll.choices.map(({ id, label, votes }) => {
        const share = total === 0 ? 0 : votes / total;
        return (
          <button
            key={id}
            aria-pressed={id === poll.chosen}
            onClick={() => onPress(id)}
          >
            <span className="poll-bar" style={{ width: `${share * 100}%` }} />
            <span className="poll-label">{label}</span> <span>{text.share(share)}</span>
          </button>
        );
      })}
      <p role="status">{text.votes(total)}</p>
      {voteFailed && <p role="alert">{text.voteFailed}</p>}
    </section>
  );
}
