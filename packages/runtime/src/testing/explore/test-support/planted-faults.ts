// Blocs with a known race, each with a switch that corrects it. The tests and the benchmark share them.
import {
  Bloc,
  concurrent,
  droppable,
  restartable,
  sequential,
  type AnyBloc,
  type EventTransformer,
} from '@de-comp/runtime';
import type { ExploreOptions } from '@de-comp/runtime/testing';
import { debounceTime, mergeMap, of, switchMap, type Observable } from 'rxjs';

type Scenario = (isFixed: boolean) => ExploreOptions<AnyBloc>;

function scenario<Instance extends AnyBloc>(
  create: (isFixed: boolean) => ExploreOptions<Instance>,
): Scenario {
  return create as unknown as Scenario;
}

function offline(): never {
  throw new Error('offline');
}

type QueryChanged = { type: 'queryChanged'; query: string };

export class SearchBloc extends Bloc<QueryChanged, string> {
  constructor(
    repository: { search(query: string): Promise<string> },
    transformer?: EventTransformer<QueryChanged>,
  ) {
    super('');
    this.on('queryChanged', async ({ query }, { emit }) => emit(await repository.search(query)), {
      transformer,
    });
  }
}

export const cities = { search: async (query: string): Promise<string> => `cities for ${query}` };

export const typing = (...queries: string[]): ((bloc: SearchBloc) => void)[] =>
  queries.map((query) => (bloc) => bloc.add({ type: 'queryChanged', query }));

class CheckoutBloc extends Bloc<{ type: 'submitted' }, 'editing' | 'ordered'> {
  constructor(shop: { order(): Promise<void> }, isFixed: boolean) {
    super('editing');
    this.on(
      'submitted',
      async (_, { emit }) => {
        if (this.state === 'ordered') return;
        await shop.order();
        emit('ordered');
      },
      { transformer: isFixed ? droppable() : concurrent() },
    );
  }
}

class LikesBloc extends Bloc<{ type: 'liked' }, number> {
  constructor(
    likes: { read(): Promise<number>; write(count: number): Promise<void> },
    isFixed: boolean,
  ) {
    super(0);
    this.on(
      'liked',
      async (_, { emit }) => {
        const count = (await likes.read()) + 1;
        await likes.write(count);
        emit(count);
      },
      { transformer: isFixed ? sequential() : concurrent() },
    );
  }
}

class ProfileBloc extends Bloc<{ type: 'opened' }, 'idle' | 'loading' | 'ready' | 'failed'> {
  constructor(
    api: { user(): Promise<string>; posts(user: string): Promise<string[]> },
    isFixed: boolean,
  ) {
    super('idle');
    this.on('opened', async (_, { emit }) => {
      emit('loading');
      const user = await api.user().catch(() => undefined);
      if (user === undefined) return emit('failed');
      const posts = await api.posts(user).catch(() => undefined);
      if (posts) emit('ready');
      else if (isFixed) emit('failed');
    });
  }
}

class StarsBloc extends Bloc<{ type: 'starred'; id: string }, readonly string[]> {
  constructor(api: { star(id: string): Promise<void> }, isFixed: boolean) {
    super([]);
    this.on('starred', async ({ id }, { emit }) => {
      const before = this.state;
      emit([...before, id]);
      try {
        await api.star(id);
      } catch {
        emit(isFixed ? this.state.filter((other) => other !== id) : before);
      }
    });
  }
}

class SignInBloc extends Bloc<{ type: 'submitted' }, 'editing' | 'done'> {
  constructor(api: { signIn(): Promise<void> }, isFixed: boolean) {
    super('editing');
    this.on(
      'submitted',
      async (_, { emit }) => {
        if (!isFixed || this.state !== 'done') await api.signIn();
        emit('done');
      },
      { transformer: droppable() },
    );
  }
}

class CountBloc extends Bloc<{ type: 'added' | 'loaded' }, number> {
  constructor(server: Record<'add' | 'read', () => Promise<number>>, isFixed: boolean) {
    super(0);
    this.on(
      ['added', 'loaded'],
      async ({ type }, { emit }) => emit(await server[type === 'added' ? 'add' : 'read']()),
      { transformer: isFixed ? sequential() : concurrent() },
    );
  }
}

class RoomBloc extends Bloc<{ type: 'joined'; room: string }, string> {
  constructor(chat: { watch(room: string): Observable<string> }, isFixed: boolean) {
    super('');
    this.on('joined', ({ room }, { forEach }) => forEach(chat.watch(room), (message) => message), {
      transformer: isFixed ? restartable() : concurrent(),
    });
  }
}

export const plantedFaults: Record<string, Scenario> = {
  'a stale reply': scenario((isFixed) => ({
    build: (control) => new SearchBloc(control(cities), isFixed ? restartable() : undefined),
    steps: typing('Os', 'Oslo'),
    verify: (bloc) => bloc.state === 'cities for Oslo',
  })),
  'a double submit': scenario((isFixed) => ({
    build: (control) => new CheckoutBloc(control({ order: async () => {} }), isFixed),
    steps: [1, 2].map(() => (bloc: CheckoutBloc) => bloc.add({ type: 'submitted' })),
    verify: (_, { calls }) => calls.length === 1,
  })),
  'a lost update': scenario((isFixed) => ({
    build(control) {
      let stored = 0;
      const likes = {
        read: async () => stored,
        write: async (count: number) => void (stored = count),
      };
      return new LikesBloc(control(likes), isFixed);
    },
    steps: [1, 2].map(() => (bloc: LikesBloc) => bloc.add({ type: 'liked' })),
    verify: (bloc) => bloc.state === 2,
  })),
  'a spinner that outlives a failure': scenario((isFixed) => ({
    build: (control) =>
      new ProfileBloc(control({ user: async () => 'Ada', posts: async () => [] }), isFixed),
    steps: [(bloc: ProfileBloc) => bloc.add({ type: 'opened' })],
    failWith: offline,
    verify: (bloc) => bloc.state !== 'loading',
  })),
  'a rollback that erases a later change': scenario((isFixed) => ({
    build: (control) => new StarsBloc(control({ star: async () => {} }), isFixed),
    steps: ['a', 'b'].map((id) => (bloc: StarsBloc) => bloc.add({ type: 'starred', id })),
    failWith: offline,
    verify(bloc, { calls, failedCalls }) {
      const saved = calls.filter((call) => !failedCalls.includes(call)).map(({ args }) => args[0]);
      return String(bloc.state) === String(saved);
    },
  })),
};

/** Races that were found in the examples. The explorer's first orders were not chosen for them. */
export const otherFaults: Record<string, Scenario> = {
  'a second submit after the first is done': scenario((isFixed) => ({
    build: (control) => new SignInBloc(control({ signIn: async () => {} }), isFixed),
    steps: [1, 2].map(() => (bloc: SignInBloc) => bloc.add({ type: 'submitted' })),
    verify: (_, { calls }) => calls.length === 1,
  })),
  'a list that is older than a write': scenario((isFixed) => ({
    build(control) {
      const network = control({ send: async () => {}, receive: async () => {} });
      let stored = 0;
      async function call(work: () => number): Promise<number> {
        await network.send();
        const count = work();
        await network.receive();
        return count;
      }
      const server = { read: () => call(() => stored), add: () => call(() => ++stored) };
      return new CountBloc(server, isFixed);
    },
    steps: (['added', 'loaded'] as const).map((type) => (bloc: CountBloc) => bloc.add({ type })),
    verify: (bloc) => bloc.state === 1,
  })),
};

/** These need simulated time or streams, which the benchmark's peer does not schedule. */
export const plantedFaultsWithTimersAndStreams: Record<string, Scenario> = {
  'a stale reply behind a debounce': scenario((isFixed) => ({
    build: (control) =>
      new SearchBloc(control(cities), (events, run) =>
        events.pipe(debounceTime(60_000), isFixed ? switchMap(run) : mergeMap(run)),
      ),
    steps: typing('O', 'Os', 'Oslo'),
    verify: (bloc) => bloc.state === 'cities for Oslo',
  })),
  'a stream that outlives its screen': scenario((isFixed) => ({
    build: (control) =>
      new RoomBloc(control({ watch: (room: string) => of(`${room} 1`, `${room} 2`) }), isFixed),
    steps: ['red', 'blue'].map((room) => (bloc: RoomBloc) => bloc.add({ type: 'joined', room })),
    verify: (bloc) => bloc.state === 'blue 2',
  })),
};
