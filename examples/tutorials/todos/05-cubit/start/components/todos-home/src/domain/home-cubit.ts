import { Cubit, shallowEqual, type LocalizationInput } from '@de-comp/runtime';
import type { HomeLocalization } from '../localization/home-localization';
import type { HomeAction } from './home-action';
import type { HomeState, Tab } from './home-state';

export class HomeCubit extends Cubit<HomeState, HomeAction, HomeLocalization> {
  constructor(localization: LocalizationInput<HomeLocalization>) {
    super({ tab: 'overview' }, { localization, equals: shallowEqual });
  }

  selectTab(tab: Tab): void {
    // TODO: emit a state.
  }

  requestNewTodo(): void {
    // TODO: emit an Action.
  }
}
