export * from '../../../examples/apps/conduit/src/localization/comments';
