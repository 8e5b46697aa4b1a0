import {
  firstValueFrom,
  interval,
  map,
  take,
  throwError,
  timer,
  type Observable,
} from 'rxjs';
import type { AssistantRepository, Speech } from '../assistant/contracts';

function say(sentence: string): Observable<Speech> {
  const words = sentence.split(' ');
  return interval(80).pipe(
    take(words.length * 6),
    map((tick) => ({
      words: words.slice(0, tick / 6 + 1).join(' '),
      level: 0.3 + 0.7 * Math.abs(Math.sin(tick * 0.9)),
    })),
  );
}

/** Plays a made-up exchange and uses no microphone. Every third turn fails. */
export function scriptedVoice(): AssistantRepository {
  let turns = 0;
  return {
    listen: () =>
      ++turns % 3 === 0
        ? throwError(() => new Error('Microphone blocked'))
        : say('Switch the reading lamp, please'),
    async answer() {
      await firstValueFrom(timer(1200));
      return { reply: 'Done. I have switched the lamp.', command: 'toggle-lamp' };
    },
    speak: say,
  };
}
