export * from '../../../examples/apps/minimal/src/features/counter/counter-localization';
