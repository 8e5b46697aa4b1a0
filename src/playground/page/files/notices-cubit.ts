import { Cubit } from '@de-comp/runtime';

export interface Notice {
  /** A later notice on the same topic replaces this one. */
  topic:
    | 'link'
    | 'draft'
    | 'version'
    | 'conflict'
    | 'storage'
    | 'data'
    | 'tool'
    | 'entry'
    | 'flood'
    | 'undo'
    | 'export';
  text: string;
  warning?: boolean;
  /** True if the reader cannot dismiss it. */
  lasting?: boolean;
  /** A URL, shown in a field to copy it from. */
  address?: string;
  actions?: { label: string; run(): void }[];
}

/** The messages above the editor. */
export class NoticesCubit extends Cubit<readonly Notice[]> {
  constructor() {
    super([]);
  }

  show(notice: Notice): void {
    const index = this.state.findIndex(({ topic }) => topic === notice.topic);
    this.emit(index < 0 ? [...this.state, notice] : this.state.with(index, notice));
  }

  dismiss(topic: Notice['topic']): void {
    if (!this.state.some((notice) => notice.topic === topic)) return;
    this.emit(this.state.filter((notice) => notice.topic !== topic));
  }
}
