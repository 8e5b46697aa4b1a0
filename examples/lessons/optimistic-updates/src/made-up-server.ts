import { Cubit } from '@de-comp/runtime';
import { defer, distinctUntilChanged, map, startWith, type Observable } from 'rxjs';
import type { Item, PackingRepository } from './packing/packing-bloc';

interface ServerState {
  stored: readonly Item[];
  refusesNext: boolean;
}

const names = ['Raincoat', 'Map and compass', 'Head torch', 'Flask'];

/** A slow, made-up server. It is a Cubit only so that the panel can show what it holds. */
export class MadeUpServer extends Cubit<ServerState> implements PackingRepository {
  constructor() {
    super({
      stored: names.map((name, index) => ({ name, isPacked: index === 0 })),
      refusesNext: false,
    });
  }

  items(): Observable<readonly Item[]> {
    return defer(() => this.stream.pipe(startWith(this.state))).pipe(
      map(({ stored }) => stored),
      distinctUntilChanged(),
    );
  }

  async save(item: Item): Promise<void> {
    await new Promise((resolve) => setTimeout(resolve, 1200));
    if (this.state.refusesNext) {
      this.setRefusesNext(false);
      throw new Error('The server refused the change.');
    }
    const stored = this.state.stored.map((old) =>
      old.name === item.name ? item : old,
    );
    this.emit({ ...this.state, stored });
  }

  setRefusesNext(refusesNext: boolean): void {
    this.emit({ ...this.state, refusesNext });
  }
}
