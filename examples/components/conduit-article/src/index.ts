import { viewContract } from '@de-comp/runtime/react';
import { ArticleBloc } from './article-bloc';

export * from './article-bloc';
export { ArticleWidget } from './article-widget';
export const articleContract = viewContract({ article: ArticleBloc });
