import { interval, map, takeWhile } from 'rxjs';
import type { DownloadRepository } from './download/download-bloc';

/** Nothing is downloaded. Each map moves at a speed of its own. */
export const madeUpDownloads: DownloadRepository = {
  download: (name, from) =>
    interval(200).pipe(
      map((step) => Math.min(100, from + (step + 1) * (1 + (name.length % 3)))),
      takeWhile((percent) => percent < 100, true),
    ),
};
