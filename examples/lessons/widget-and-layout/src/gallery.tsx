import type { ReactNode } from 'react';
import { ContentLayout, ErrorLayout, LoadingLayout } from './pollen-layouts';
import type { PollenLocalization } from './pollen-localization';

// #region gallery
export function Gallery({ text }: { text: PollenLocalization }): ReactNode {
  const onReload = (): void => console.log('onReload was called');
  return (
    <section className="stack" aria-label="Gallery">
      <LoadingLayout text={text} />
      <ErrorLayout text={text} onReload={onReload} />
      <ContentLayout text={text} level={10} onReload={onReload} />
    </section>
  );
}
// #endregion
