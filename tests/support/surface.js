// Lists, a line each, what a program can depend on in the package and in the command.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { run } from "./index.js";

/** Every subcommand, flag and argument, with each value that it names and its default. */
function commandSurface(command, path = []) {
  const help = run(".", command, ...path, "-h");
  const name = ["hanlattice", ...path].join(" ");
  const entries = [
    ...help.matchAll(/^ {2,6}((?:-\w, )?--[\w-]+(?: <\w+>)?|[<[][A-Z]+[>\]]\.*)(.*(?:\n {10}.*)*)/gm),
  ];
  const flags = entries.flatMap(([, spelt, about]) => {
    const spellings = spelt.replace(/<\w+>|\[\w+\]/, "VALUE").split(", ");
    const values = about.match(/\[possible values: (.*?)\]/)?.[1].split(", ") ?? [];
    const usual = about.match(/\[default: ([\w.,-]+)\]/)?.[1];
    const long = spellings.at(-1);
    return [
      ...spellings,
      ...values.map((value) => long.replace("VALUE", value)),
      ...(usual ? [`${long} = ${usual}`] : []),
    ];
  });
  const listed = help.match(/^Commands:\n((?: .*\n)+)/m)?.[1].match(/(?<=^ {2})[\w-]+/gm) ?? [];
  return [
    name,
    ...flags.map((flag) => `${name} ${flag}`),
    ...listed.filter((sub) => sub !== "help").flatMap((sub) => commandSurface(command, [...path, sub])),
  ];
}

/** The parts of `text` between the `separator`s that no bracket holds. */
function parts(text, separator) {
  const found = [""];
  let depth = 0;
  for (const c of text.replaceAll("=>", "→")) {
    depth += "({[<".includes(c) - ")}]>".includes(c);
    if (c === separator && depth === 0) found.push("");
    else found[found.length - 1] += c;
  }
  return found.map((part) => part.trim()).filter(Boolean);
}

/** Every exported type and function, with its parents, its members and each alternative of a union. */
function typeSurface(path) {
  const text = readFileSync(path, "utf8")
    .replace(/\/\*.*?\*\//gs, "")
    .replace(/^}$/gm, "};")
    .replace(/\s+/g, " ");
  return parts(text, ";").flatMap((statement) => {
    const [, kind, name, rest] =
      statement.match(/^export (?:declare )?(interface|type|function) (\w+)(.*)/) ?? [];
    if (kind === "function") return [`function ${name}${rest}`];
    if (kind === "type") return parts(rest.replace("=", ""), "|").map((one) => `type ${name} = ${one}`);
    if (!kind) return [];
    const [, parents = "", body] = rest.match(/^(?: extends (.*?))? \{(.*)\}$/);
    const members = parts(body, ";").flatMap((member) => {
      const [, field, type] = member.match(/^([\w ]+\??): (.*)/) ?? [];
      return field ? parts(type, "|").map((one) => `${field}: ${one}`) : [member];
    });
    return [...parts(parents, ",").map((parent) => `extends ${parent}`), ...members].map(
      (line) => `interface ${name} ${line}`,
    );
  });
}

/** The surface of the checkout at `root`, whose built command is `command`. */
export async function surface(root, command) {
  const read = (name) => readFileSync(join(root, name), "utf8");
  const entries = [];
  for (const [entry, target] of Object.entries(JSON.parse(read("package.json")).exports)) {
    entries.push(`package exports ${entry}`);
    if (!target.types || entry.includes("*")) continue;
    const names = Object.keys(await import(pathToFileURL(join(root, target.default))));
    const shared = [...read(target.types).matchAll(/^export type \* from "\.\/(\w+)\.js"/gm)];
    entries.push(
      ...[...names, ...typeSurface(join(root, target.types))].map((line) => `package ${entry} ${line}`),
      ...shared.map(([, name]) => `package ${entry} has the ${name} types`),
    );
  }
  const types = [...read("pkg/public.d.ts").matchAll(/"\.\/([\w/-]+)\.js"/g)];
  const lines = [
    ...entries,
    ...types.flatMap(([, name]) => typeSurface(join(root, `pkg/${name}.d.ts`))),
    ...readdirSync(join(root, "pkg/models")).map((name) => `package models/${name}`),
    ...read("Cargo.toml")
      .split("[features]")[1]
      .split("\n[")[0]
      .match(/^[\w-]+(?= =)/gm)
      .map((name) => `crate feature ${name}`),
    ...commandSurface(command),
  ];
  return [...new Set(lines)].sort();
}
