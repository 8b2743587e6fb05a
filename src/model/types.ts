// The schemas are the one definition of the stored types. Importing them from here keeps zod out of a bundle.
export type * from './schema/box';
export type * from './schema/dangerousGoods';
export type * from './schema/hull';
export type * from './schema/plan';
export type * from './schema/ship';
