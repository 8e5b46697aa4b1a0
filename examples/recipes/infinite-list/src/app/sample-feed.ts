import { firstValueFrom, timer } from 'rxjs';
import type { FeedRepository, Post } from '../feed/contracts';

const birds = [
  'Kingfisher',
  'Barn owl',
  'Curlew',
  'Goldcrest',
  'Grey heron',
  'Swift',
  'Dipper',
];
const places = ['by the weir', 'over the marsh', 'in the orchard', 'at the old mill'];

const madeUpPosts: Post[] = Array.from({ length: 60 }, (_, index) => ({
  id: 60 - index,
  title: `${birds[index % birds.length]} ${places[index % places.length]}`,
  summary: `Sighting ${60 - index}`,
}));

/** Fails every third request, so that the retry can be seen. */
export function sampleFeed(): FeedRepository {
  let requests = 0;
  return {
    async page(cursor = '0') {
      const fails = ++requests % 3 === 0;
      await firstValueFrom(timer(600));
      if (fails) throw new Error('No connection');
      const end = Number(cursor) + 12;
      return {
        posts: madeUpPosts.slice(Number(cursor), end),
        next: end < madeUpPosts.length ? String(end) : undefined,
      };
    },
  };
}
