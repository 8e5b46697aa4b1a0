import { getTodosServer } from '../../../../server/todos-server';

// #region route
function handle(request: Request): Promise<Response> {
  return getTodosServer().fetch(request);
}

export { handle as GET, handle as POST };
// #endregion
