import type { Observable } from 'rxjs';

// #region contract
/** The words so far, and the loudness now, from 0 to 1. */
export interface Speech {
  words: string;
  level: number;
}

export interface AssistantRepository {
  /** Opens the microphone until the speaker stops or the subscription ends. */
  listen(): Observable<Speech>;
  answer(
    words: string,
    signal: AbortSignal,
  ): Promise<{ reply: string; command?: string }>;
  /** Speaks the reply. Unsubscribing stops it. */
  speak(reply: string): Observable<Speech>;
}
// #endregion

export type Phase =
  'idle' | 'listening' | 'thinking' | 'speaking' | 'unheard' | 'failed';

export interface AssistantLocalization {
  start: string;
  stop: string;
  phases: Record<Phase, string>;
}
