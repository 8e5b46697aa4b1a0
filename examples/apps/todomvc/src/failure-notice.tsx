import type { ReactNode } from 'react';

interface FailureNoticeProps {
  message: string | undefined;
  /** Shown below the message. */
  quotes?: readonly string[];
}

export function FailureNotice({ message, quotes }: FailureNoticeProps): ReactNode {
  return (
    message && (
      <p className="failure" role="alert">
        <span>{message}</span>
        {quotes?.map((quote, index) => (
          <q key={index} dir="auto">
            {quote}
          </q>
        ))}
      </p>
    )
  );
}
