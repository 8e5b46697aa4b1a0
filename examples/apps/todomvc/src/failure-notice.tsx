import type { ReactNode } from 'react';

export function FailureNotice({ message }: { message: string | undefined }): ReactNode {
  return (
    message && (
      <p className="failure" role="alert">
        {message}
      </p>
    )
  );
}
