import { viewContract } from '@de-comp/runtime/react';
import { CityPickerBloc } from '../domain/city-picker-bloc';

export const cityPickerContract = viewContract({ cityPicker: CityPickerBloc });
