/** The texts of forms made from schemas, and repeaters. */
export const SCHEMA_TEXTS = {};
