import { useBloc, useBlocState, useLocalization } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { ThemeCubit } from './theme-cubit';
import { ThemeLayout } from './theme-layout';

export function ThemeWidget(): ReactNode {
  const cubit = useBloc(ThemeCubit);
  return (
    <ThemeLayout
      selected={useBlocState(cubit)}
      text={useLocalization(cubit)}
      onSelect={(theme) => cubit.select(theme)}
    />
  );
}
