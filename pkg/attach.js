// The types of what `attach` takes and gives.
export {};
