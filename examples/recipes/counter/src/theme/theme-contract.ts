import { viewContract } from '@de-comp/runtime/react';
import { ThemeCubit } from './theme-cubit';

export const themeContract = viewContract({ theme: ThemeCubit });
