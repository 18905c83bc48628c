/** The circles in a map from each module to those that it imports, each written as "a → b → a". */
export function importCycles(imports) {
  const [done, cycles] = [new Set(), []];
  function visit(module, trail) {
    if (trail.includes(module))
      return cycles.push([...trail.slice(trail.indexOf(module)), module].join(" → "));
    if (done.has(module)) return;
    for (const other of imports.get(module) ?? []) visit(other, [...trail, module]);
    done.add(module);
  }
  for (const module of imports.keys()) visit(module, []);
  return cycles;
}
