export { english as chatLocalization } from '../../../examples/recipes/chat/src/app/english';
