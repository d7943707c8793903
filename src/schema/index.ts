// `detent/schema`: forms made from schemas.
export {};
