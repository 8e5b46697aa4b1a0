export interface TallyLocalization {
  add: string;
  finish: string;
  left(count: number): string;
  doneIn(days: number): string;
  nothingToFinish: string;
  listFull(limit: number): string;
}
