export * from '../../../examples/apps/conduit/src/localization/account';
