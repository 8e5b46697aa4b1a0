import { Bloc } from '@de-comp/runtime';

export class UmbrellaBloc extends Bloc<{ type: 'packed' | 'unpacked' }, boolean> {
  constructor() {
    super(false);
    this.on(['packed', 'unpacked'], ({ type }, { emit }) => emit(type === 'packed'));
  }
}
