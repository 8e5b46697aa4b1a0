export { sampleMenu as searchRepository } from '../../../examples/recipes/search/src/app/sample-menu';
