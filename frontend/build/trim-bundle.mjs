// Takes out of Vaadin's stock bundle all that Wellread does not use and may not ship under its licence.
// Usage: node trim-bundle.mjs FOLDER, where FOLDER is META-INF/VAADIN among the compiled classes.
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { brotliCompressSync, constants } from "node:zlib";

const COMMERCIAL = /commercial licen[sc]e/i;
const vaadin = process.argv[2];
const scripts = join(vaadin, "webapp/VAADIN/build");
const names = readdirSync(scripts).filter((name) => name.endsWith(".js"));

/**
 * Adds the scripts that this text leads to. The bundle also holds those of its earlier builds. A
 * chunk with commercial code is for one component, such as a chart, and only a page that has one loads it.
 * @param {string} text
 * @param {Set<string>} found
 */
function follow(text, found) {
  for (const name of names) {
    if (found.has(name) || !text.includes(name)) continue;
    const script = readFileSync(join(scripts, name), "utf8");
    if (!name.startsWith("chunk-") || !COMMERCIAL.test(script)) follow(script, found.add(name));
  }
  return found;
}

/**
 * Each module starts with its licence. No free module uses a commercial one. The styles of the date picker
 * and of the form and horizontal layouts have no licence comment of their own, and go along.
 * @param {string} text
 */
function withoutCommercialModules(text) {
  return text
    .split(/(?=\/\*[*!]\s*\*?\s*@license)/)
    .filter((module) => !COMMERCIAL.test(module.slice(0, module.indexOf("*/"))))
    .join("");
}

const used = follow(readFileSync(join(vaadin, "webapp/index.html"), "utf8"), new Set());
for (const name of names) {
  const file = join(scripts, name);
  const text = readFileSync(file, "utf8");
  const free = withoutCommercialModules(text);
  if (!used.has(name)) {
    rmSync(file);
    rmSync(`${file}.br`, { force: true });
  } else if (free !== text) {
    writeFileSync(file, free);
    const params = { [constants.BROTLI_PARAM_QUALITY]: 9 };
    writeFileSync(`${file}.br`, brotliCompressSync(free, { params }));
  }
}

// Wellread is no installable app, and needs no report on the bundle's size.
for (const unused of [
  "webapp/sw.js",
  "webapp/sw.js.br",
  "webapp/pwa-icons",
  "config/bundle-size.html",
]) {
  rmSync(join(vaadin, unused), { force: true, recursive: true });
}
