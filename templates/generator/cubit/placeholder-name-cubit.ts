import { Cubit } from '@de-comp/runtime';

export interface PlaceholderNameState {
  readonly isOn: boolean;
}

export class PlaceholderNameCubit extends Cubit<PlaceholderNameState> {
  constructor() {
    super({ isOn: false });
  }

  toggle(): void {
    this.emit({ isOn: !this.state.isOn });
  }
}
