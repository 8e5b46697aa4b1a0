export interface FieldRepository {
  isTaken(value: string, signal: AbortSignal): Promise<boolean>;
}

export type FieldProblem = 'empty' | 'malformed' | 'taken';

export interface FieldLocalization {
  label: string;
  hint: string;
  checking: string;
  problems: Record<FieldProblem, string>;
}
