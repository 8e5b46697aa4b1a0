// #region contract
export interface Question {
  id: string;
  label: string;
  options: { value: string; label: string }[];
}

/** The value chosen for each question, by its id. */
export type Answers = Record<string, string>;

export interface FormRepository {
  /** What to ask after these answers: undefined when nothing is left. May reject. */
  nextQuestion(answers: Answers, signal: AbortSignal): Promise<Question | undefined>;
}
// #endregion

export interface FormState {
  status: 'loading' | 'asking' | 'failed' | 'complete' | 'submitted';
  steps: { question: Question; answer?: string }[];
}

export interface FormLocalization {
  title: string;
  choose: string;
  retry: string;
  submit: string;
  status: Record<FormState['status'], string>;
}
