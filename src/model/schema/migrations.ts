/** A stored plan or ship, not yet checked against its schema. */
export type Document = Record<string, unknown>;

/** Version 2 adds fields, and every field of version 1 keeps its meaning. */
const toVersion2 = (document: Document): Document => document;

/** `MIGRATIONS[n]` takes a document of version n + 1 to version n + 2. */
export const MIGRATIONS: ((document: Document) => Document)[] = [toVersion2];
