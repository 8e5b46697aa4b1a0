import { expose } from 'comlink';
import { downloadJson } from '../../shared/download.ts';
import type { WorkerApi } from '../protocol/worker-api.ts';
import { emit } from './emit.ts';
import { createProjectOpener, type Project } from './project.ts';

const projects = new Map<number, Project>();
let openProject: ReturnType<typeof createProjectOpener>;

const api: WorkerApi = {
  async loadTypings(url) {
    openProject = createProjectOpener(await downloadJson(url));
  },
  open(id, aliases) {
    projects.set(id, openProject(aliases));
  },
  close(id) {
    projects.get(id)?.close();
    projects.delete(id);
  },
  query(id, changes, name, args) {
    const project = projects.get(id);
    if (!project) return undefined;
    project.update(changes);
    return Reflect.apply(project[name], project, args);
  },
  emit,
};

expose(api);
