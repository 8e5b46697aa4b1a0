import { expose, proxy } from 'comlink';
import { downloadJson } from '../../shared/download.ts';
import type { WorkerApi } from '../protocol/worker-api.ts';
import { emit } from './emit.ts';
import { createProjectOpener } from './project.ts';

let openProject: ReturnType<typeof createProjectOpener>;

const api: WorkerApi = {
  async loadTypings(url) {
    openProject = createProjectOpener(await downloadJson(url));
  },
  open: (aliases) => proxy(openProject(aliases)),
  emit,
};

expose(api);
