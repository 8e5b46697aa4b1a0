import type { APIRoute, GetStaticPaths } from 'astro';
import { diffFiles } from '~/shared/changes.ts';
import { readExercises, type AnswerKey } from '~/build/catalog/exercises/index.ts';

export const getStaticPaths: GetStaticPaths = () =>
  readExercises().flatMap(({ id, start, solution, checks }) => {
    const key: AnswerKey = { changes: diffFiles(start.files, solution), checks };
    return Object.entries({ start, key }).map(([file, content]) => ({
      params: { id, file },
      props: { content },
    }));
  });

export const GET: APIRoute = ({ props }) => Response.json(props.content);
