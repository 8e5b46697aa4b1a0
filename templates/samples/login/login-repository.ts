export { sampleServer as loginRepository } from '../../../examples/recipes/login/src/app/sample-server';
