import type { APIRoute, GetStaticPaths } from 'astro';
import { answerKeyOf } from '~/shared/exercise.ts';
import { readExercises } from '~/build/catalog/exercises/index.ts';

export const getStaticPaths: GetStaticPaths = () =>
  readExercises().flatMap((exercise) => {
    const { id, start } = exercise;
    return Object.entries({ start, key: answerKeyOf(exercise) }).map(([file, content]) => ({
      params: { id, file },
      props: { content },
    }));
  });

export const GET: APIRoute = ({ props }) => Response.json(props.content);
