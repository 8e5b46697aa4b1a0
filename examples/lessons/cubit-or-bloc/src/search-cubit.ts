import { Cubit } from '@de-comp/runtime';
import type { Matches, Search } from './cities';

// #region cubit
export class SearchCubit extends Cubit<Matches> {
  constructor(private readonly search: Search) {
    super({ query: '', cities: [] });
  }

  async find(query: string): Promise<void> {
    this.emit(await this.search(query));
  }
}
// #endregion
