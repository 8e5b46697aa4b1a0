import type { Result, StreamResult } from '@de-comp/runtime';
import type { Observable } from 'rxjs';

export interface Tool {
  id: string;
  name: string;
  onShelf: number;
}

// #region contract
export interface ToolsRepository {
  tools(): Observable<StreamResult<readonly Tool[]>>;
  borrow(id: string): Promise<Result<void>>;
  starred(): Observable<readonly string[]>;
  toggleStar(id: string): void;
}
// #endregion

export interface ToolsLocalization {
  title: string;
  loading: string;
  loadFailed: string;
  borrow: string;
  borrowing: string;
  borrowFailed: string;
  onShelf(count: number): string;
  star(name: string): string;
}
