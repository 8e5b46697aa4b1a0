import { BehaviorSubject, type Observable } from 'rxjs';
import type { ChatRepository, Message } from '../chat/contracts';

/** A made-up conversation in which the other person's replies are scripted. */
export class SampleConversation implements ChatRepository {
  private online = true;
  private readonly all = new BehaviorSubject<Message[]>([
    { id: 0, body: 'Hello! How can we help with your bike?', status: 'received' },
    { id: 1, body: 'The back brake squeaks.', status: 'sent' },
    { id: 2, body: 'When would you like to bring it in?', status: 'received' },
  ]);

  setOnline(online: boolean): void {
    this.online = online;
  }

  messages(): Observable<Message[]> {
    return this.all.asObservable();
  }

  send(body: string): void {
    this.deliver(this.append(body, 'sending'));
  }

  resend(id: number): void {
    if (this.all.value[id]?.status !== 'failed') return;
    this.mark(id, 'sending');
    this.deliver(id);
  }

  private deliver(id: number): void {
    setTimeout(() => {
      if (!this.online) return this.mark(id, 'failed');
      this.mark(id, 'sent');
      setTimeout(() => this.append('Noted, thank you!', 'received'), 900);
    }, 600);
  }

  private append(body: string, status: Message['status']): number {
    const id = this.all.value.length;
    this.all.next([...this.all.value, { id, body, status }]);
    return id;
  }

  private mark(id: number, status: Message['status']): void {
    this.all.next(
      this.all.value.map((old) => (old.id === id ? { ...old, status } : old)),
    );
  }
}
