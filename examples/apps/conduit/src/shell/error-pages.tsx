import { Button } from '@shared/conduit/ui';
import type { ReactNode } from 'react';
import { pages as text } from '../localization/pages';
import { Sheet } from './sheet';

export function NotFoundPage(): ReactNode {
  return <Sheet title={text.noSuchPage} />;
}

/** Mostly seen when a route's code cannot be fetched. A browser asks for it again only after a reload. */
export function ErrorPage(): ReactNode {
  return (
    <Sheet title={text.pageFailed}>
      <Button onClick={() => location.reload()}>{text.reload}</Button>
    </Sheet>
  );
}
