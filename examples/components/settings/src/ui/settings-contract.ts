import { viewContract } from '@de-comp/runtime/react';
import { SettingsBloc } from '../domain/settings-bloc';

export const settingsContract = viewContract({ settings: SettingsBloc });
