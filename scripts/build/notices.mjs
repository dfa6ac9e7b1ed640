// The notices of all that a build includes and we did not write.
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";

const RULE = "=".repeat(80);
const LICENCE_FILE = /^(licen[cs]e|copying|copyright|notice|unlicense)/i;

/**
 * @typedef {object} Part
 * @property {string} name With its version.
 * @property {string} licence
 * @property {string} folder
 * @property {string[]} authors
 */

/** @param {string} file */
const textOf = (file) => readFileSync(file, "utf8").replaceAll("\r\n", "\n").trim();

/**
 * @param {string} heading
 * @param {string} body
 */
const section = (heading, body) => `${RULE}\n${heading}\n${RULE}\n\n${body}\n\n`;

/** @param {Part} part */
function licenceTexts({ folder, licence, authors }) {
  const files = readdirSync(folder).filter((file) => LICENCE_FILE.test(file));
  const paths = files.sort().map((file) => join(folder, file));
  const texts = paths.filter((path) => statSync(path).isFile()).map(textOf);
  if (texts.length > 0) return texts;
  const by = authors.map((author) => author.replace(/\s*<.*/, "")).join(", ") || "its authors";
  return [`By ${by}, under ${licence}. The package holds no text of its licence.`];
}

/**
 * Each text is given once, under all the parts that have it.
 * @param {Part[]} parts
 */
export function noticesOf(parts) {
  /** @type {Map<string, string[]>} */
  const holders = new Map();
  for (const part of parts.toSorted((a, b) => a.name.localeCompare(b.name, "en"))) {
    for (const text of licenceTexts(part)) {
      holders.set(text, [...(holders.get(text) ?? []), `${part.name} (${part.licence})`]);
    }
  }
  return [...holders].map(([text, names]) => section(names.join("\n"), text)).join("");
}

/** The folders of the npm packages that have a module in some output. */
const packageFolders = new Set();

/** @type {import("vite").Plugin} */
export const notePackages = {
  name: "note-packages",
  renderChunk(_code, { moduleIds }) {
    for (const id of moduleIds) {
      const folder = /^\0?(.*node_modules\/(@[^/]+\/)?[^/]+)/.exec(id.replaceAll("\\", "/"))?.[1];
      if (folder && existsSync(folder)) packageFolders.add(folder);
    }
    return null;
  },
};

/**
 * @param {string} folder
 * @returns {Part}
 */
function npmPart(folder) {
  const { name, version, license, author } = JSON.parse(textOf(join(folder, "package.json")));
  const authors = author ? [author.name ?? author] : [];
  return { name: `${name} ${version}`, licence: license, folder, authors };
}

/** The whole file, for the builds that have run with `notePackages`. */
export function thirdPartyNotices() {
  const [, tables = ""] = /## `catalogue\/`\n\n(.*?)\n\n/s.exec(textOf("data/README.md")) ?? [];
  const [, font = ""] = textOf("www/fonts/README.md").split("\n\n");
  return [
    "pottsknot is under the MIT or the Apache 2.0 licence. " +
      "It includes the following work of others.\n\n",
    section("The knot and link tables", tables),
    section("TeX Gyre Termes Math", `${font}\n\n${textOf("www/fonts/GUST-FONT-LICENSE.txt")}`),
    noticesOf([...packageFolders].map(npmPart)),
    readFileSync("pkg/notices.txt", "utf8"),
  ].join("");
}
