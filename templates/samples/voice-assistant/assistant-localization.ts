export { english as assistantLocalization } from '../../../examples/recipes/voice-assistant/src/app/english';
