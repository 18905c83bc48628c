// What the loaders have in common. Every offset in this package counts UTF-16 units.
export {};
