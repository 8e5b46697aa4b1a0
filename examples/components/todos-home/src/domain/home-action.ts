export type HomeAction = { type: 'newTodoRequested' };
