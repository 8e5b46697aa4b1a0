import { MemoryTodosApi } from '@data/todos-api';
import { Devtools, startRecorder } from '@de-comp/runtime/devtools';
import { createHashRouter } from 'react-router';
import { bootstrap } from './bootstrap';
import { recordTodos } from './devtools';
import { loggingObserver } from './observers';
import { sampleTodos } from './sample-todos';

// Development: every reload starts from the same todos.
bootstrap({
  api: new MemoryTodosApi(sampleTodos),
  createRouter: createHashRouter,
  observer: loggingObserver,
  banner: <Devtools recorder={startRecorder()} />,
  wrapRepository: recordTodos,
});
