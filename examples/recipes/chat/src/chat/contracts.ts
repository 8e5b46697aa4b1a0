import type { Observable } from 'rxjs';

// #region contract
export interface Message {
  id: number;
  body: string;
  status: 'received' | 'sending' | 'sent' | 'failed';
}

export interface ChatRepository {
  /** Oldest first. Never fails: reconnecting is up to the implementation. */
  messages(): Observable<Message[]>;
  /** The message appears in the stream at once, and its status changes there. */
  send(body: string): void;
  resend(id: number): void;
}
// #endregion

export interface ChatState {
  compact: boolean;
  messages: Message[];
  draft: string;
}

export interface ChatLocalization {
  title: string;
  popOut: string;
  close: string;
  messages: string;
  draft: string;
  send: string;
  resend: string;
  status: Record<Message['status'], string>;
}
