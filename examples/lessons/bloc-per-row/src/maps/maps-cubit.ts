import { Cubit } from '@de-comp/runtime';

/** The list knows which rows there are, and nothing of what goes on inside them. */
export class MapsCubit extends Cubit<readonly string[]> {
  reverse(): void {
    this.emit(this.state.toReversed());
  }

  remove(name: string): void {
    this.emit(this.state.filter((other) => other !== name));
  }
}
