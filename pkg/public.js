// The types that every entry point exports.
export {};
