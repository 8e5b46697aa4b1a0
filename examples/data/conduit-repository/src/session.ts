import {
  attempt,
  ConduitApi,
  type Send,
  type User,
  type UserInput,
} from '@data/conduit-api';
import { Cubit, type Result } from '@de-comp/runtime';
import type { RequestFailure } from '@shared/conduit';
import { Subject } from 'rxjs';
import { ConduitRepository } from './conduit-repository';
import { Drafts } from './drafts';

// #region state
export interface SessionState {
  /** Changes whenever another person may be looking. */
  readonly id: number;
  /** `unavailable`: there is a token, and the server has not been able to say whose. */
  readonly status: 'loading' | 'unavailable' | 'authenticated' | 'unauthenticated';
  /** Stays when the server refuses the token, so that a half-filled form stays too. */
  readonly user?: Omit<User, 'token'>;
}
// #endregion

const tokenKey = 'jwtToken';
const retryMs = 5000;

/** Observers see every state, and may log it. */
function withoutToken({ username, bio, image, email }: User): Omit<User, 'token'> {
  return { username, bio, image, email };
}

/** Who is signed in. It owns the token, and the repository that reads with it. */
export class Session extends Cubit<SessionState> {
  /** Each change as it is sent, so that the app can follow it after its page has gone. */
  readonly writes = new Subject<Promise<Result<unknown, RequestFailure>>>();
  #api!: ConduitApi;
  #repository?: ConduitRepository;
  #drafts?: Drafts;
  readonly #send: Send;
  readonly #storage: Storage;

  constructor(send: Send, storage: Storage) {
    super({ id: 0, status: 'loading' });
    this.#send = send;
    this.#storage = storage;
    this.disposables.add(() => this.#repository?.close());
  }

  get repository(): ConduitRepository {
    return this.#repository!;
  }

  get drafts(): Drafts | undefined {
    const { user } = this.state;
    if (user && user.username !== this.#drafts?.username)
      this.#drafts = new Drafts(this.#storage, user.username);
    return user && this.#drafts;
  }

  get token(): string | null {
    return this.#storage.getItem(tokenKey);
  }

  /** Takes up the stored token. Call it at start-up, and when another tab changes the storage. */
  restore(): void {
    const token = this.token ?? undefined;
    if (this.#repository && token === this.#api.token) return;
    this.#begin(token);
    if (token) void this.#identify(this.#api);
  }

  async signIn(
    path: '/users/login' | '/users',
    input: UserInput,
  ): Promise<Result<User, RequestFailure>> {
    const { id } = this.state;
    const result = await attempt(new ConduitApi(this.#send).signIn(path, input));
    // A slow reply must not replace someone who has signed in since.
    if (result.ok && id === this.state.id) {
      this.#storage.setItem(tokenKey, result.value.token);
      this.#begin(result.value.token, result.value);
    }
    return result;
  }

  signOut(): void {
    this.#storage.removeItem(tokenKey);
    this.#begin(undefined);
  }

  async update({
    password,
    ...rest
  }: UserInput): Promise<Result<User, RequestFailure>> {
    const api = this.#api;
    const result = await this.#write(
      api.updateUser(password ? { ...rest, password } : rest),
    );
    if (result.ok && api === this.#api) {
      const user = result.value;
      this.drafts?.moveTo(user.username);
      api.token = user.token;
      this.#storage.setItem(tokenKey, user.token);
      this.emit({ ...this.state, status: 'authenticated', user: withoutToken(user) });
      void this.repository.refresh();
    }
    return result;
  }

  // #region begin
  /** Nothing is shared with the last user: their late replies go to a cache that nobody reads. */
  #begin(token: string | undefined, user?: User): void {
    const api: ConduitApi = new ConduitApi(this.#send, token, () => {
      if (api === this.#api) this.#expire();
    });
    this.#repository?.close();
    this.#repository = new ConduitRepository(api, (request) => this.#write(request));
    this.#api = api;
    const status = user ? 'authenticated' : token ? 'loading' : 'unauthenticated';
    this.emit({ id: this.state.id + 1, status, user: user && withoutToken(user) });
  }
  // #endregion

  #write<Value>(request: Promise<Value>): Promise<Result<Value, RequestFailure>> {
    const result = attempt(request);
    this.writes.next(result);
    return result;
  }

  #expire(): void {
    if (!this.state.user) return this.signOut();
    this.#storage.removeItem(tokenKey);
    this.emit({ ...this.state, status: 'unauthenticated' });
  }

  async #identify(api: ConduitApi): Promise<void> {
    const result = await attempt(api.user());
    if (api !== this.#api || this.isClosed) return;
    if (result.ok)
      return this.emit({
        ...this.state,
        status: 'authenticated',
        user: withoutToken(result.value),
      });
    if (result.failure.type !== 'unreachable') return this.signOut();
    this.emit({ ...this.state, status: 'unavailable' });
    setTimeout(() => api === this.#api && void this.#identify(api), retryMs);
  }
}
