import { useBlocState } from '@de-comp/runtime/react';
import type { PropsWithChildren, ReactNode } from 'react';
import { ThemeCubit } from '../theme/theme-cubit';

// #region themed
export function Themed({ children }: PropsWithChildren): ReactNode {
  const theme = useBlocState(ThemeCubit);
  return (
    <div
      className="card"
      style={{
        // The colour tokens use light-dark(), so this one property switches them all.
        colorScheme: theme === 'automatic' ? 'inherit' : theme,
        background: 'var(--ui-surface-sunken)',
        color: 'var(--ui-text)',
      }}
    >
      {children}
    </div>
  );
}
// #endregion
