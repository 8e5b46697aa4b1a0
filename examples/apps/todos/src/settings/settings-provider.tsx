import type { AnyBloc } from '@de-comp/runtime';
import { persist, webStorage } from '@de-comp/runtime/persistence';
import { BlocProvider } from '@de-comp/runtime/react';
import { LanguageCubit, languages } from '@shared/i18n';
import type { PropsWithChildren, ReactNode } from 'react';
import * as v from 'valibot';
import { ThemeCubit, themes } from './theme-cubit';

/** Provides the language and the theme, and remembers both. */
export function SettingsProvider({ children }: PropsWithChildren): ReactNode {
  return (
    <BlocProvider
      of={LanguageCubit}
      create={() => remember(new LanguageCubit(), 'todos-language', languages)}
    >
      <BlocProvider
        of={ThemeCubit}
        create={() => remember(new ThemeCubit(), 'todos-theme', themes)}
      >
        {children}
      </BlocProvider>
    </BlocProvider>
  );
}

function remember<Setting extends AnyBloc<string>>(
  setting: Setting,
  key: string,
  choices: readonly Setting['state'][],
): Setting {
  persist<string>(setting, {
    key,
    version: 1,
    storage: webStorage(),
    schema: v.picklist(choices),
  });
  return setting;
}
