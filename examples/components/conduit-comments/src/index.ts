import { viewContract } from '@de-comp/runtime/react';
import { CommentsBloc } from './comments-bloc';

export * from './comments-bloc';
export { CommentsWidget } from './comments-widget';
export const commentsContract = viewContract({ comments: CommentsBloc });
