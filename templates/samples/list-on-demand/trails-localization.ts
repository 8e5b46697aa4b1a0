export { english as trailsLocalization } from '../../../examples/recipes/list-on-demand/src/app/english';
