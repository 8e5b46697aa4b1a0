import type { Observable } from 'rxjs';

export interface TimerRepository {
  /** Milliseconds since subscribing, sent several times a second. */
  elapsed(): Observable<number>;
}

export interface TimerLocalization {
  timeLeft: string;
  time(seconds: number): string;
  start: string;
  pause: string;
  reset: string;
  status: Record<TimerState['status'], string>;
}

export interface TimerState {
  status: 'ready' | 'running' | 'paused' | 'finished';
  durationMs: number;
  remainingMs: number;
}
