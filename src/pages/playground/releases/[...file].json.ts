import type { APIRoute, GetStaticPaths, GetStaticPathsItem } from 'astro';
import {
  currentIds,
  readReleases,
  releasedExamples,
  removedExamples,
} from '~/build/catalog/releases/index.ts';

export const getStaticPaths: GetStaticPaths = () => {
  const releases = readReleases();
  const released = releasedExamples(releases);
  const current = currentIds();
  const removed = removedExamples(released, current);
  const route = (file: string, content: unknown): GetStaticPathsItem => ({
    params: { file },
    props: { content },
  });
  return [
    // An example that was never released gets an empty list, so that a 404 is always a failure.
    ...[...current, ...removed.map(({ id }) => id)].map((id) =>
      route(
        `versions/${id}`,
        released.filter((example) => example.id === id),
      ),
    ),
    ...removed.map((example) => route(`removed/${example.id}`, example)),
    ...releases.map(({ name, packages }) => route(`packages/${name}`, packages)),
  ];
};

export const GET: APIRoute = ({ props }) => Response.json(props.content);
