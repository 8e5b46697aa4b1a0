import { Cubit } from '@de-comp/runtime';
import type { StateStorage } from '@de-comp/runtime/persistence';

/** A synchronous storage that lets the page show its contents, and can act as if full. */
export class GlassStorage
  extends Cubit<Record<string, string>>
  implements StateStorage
{
  isFull = false;

  constructor(private readonly inner: StateStorage) {
    super({});
  }

  getItem(key: string): ReturnType<StateStorage['getItem']> {
    const text = this.inner.getItem(key);
    if (typeof text === 'string') this.show(key, text);
    return text;
  }

  setItem(key: string, text: string): void {
    if (this.isFull) throw new Error('The storage is full.');
    void this.inner.setItem(key, text);
    this.show(key, text);
  }

  private show(key: string, text: string): void {
    // Deferred, because a restore reads the storage while React is rendering.
    queueMicrotask(() => this.emit({ ...this.state, [key]: text }));
  }
}
