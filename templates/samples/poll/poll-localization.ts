export * from '../../../examples/apps/poll/src/features/poll/poll-localization';
