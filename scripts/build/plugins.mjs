// The build's changes to what Vite would do.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { root } from "../shell.mjs";

/**
 * Lit keeps a template's text as written, so its indentation is dropped here.
 * @type {import("vite").Plugin}
 */
export const compactTemplates = {
  name: "compact-templates",
  enforce: "pre",
  transform(code, id) {
    const hasTemplates = /\/www\/(components|explorer|embedding|lessons)\/.*\.ts$/;
    return hasTemplates.test(id.replaceAll("\\", "/")) ? code.replace(/\n +/g, "\n") : null;
  },
};

/** Temml's commands that no formula of ours uses. One that did would fail in the browser tests. */
const UNUSED_COMMANDS = `accentunder array arrow bordermatrix cancelto cd color def enclose envTag
  environment hbox horizBracket html includegraphics label lap multiscript phantom pmb raise ref
  reflect rule sfrac sizing smash tag vcenter verb`.split(/\s+/);

/**
 * Temml registers each command by importing its file, so a bundler cannot see which are unused.
 * @type {import("vite").Plugin}
 */
export const trimTemml = {
  name: "trim-temml",
  transform(code, id) {
    if (!/temml.src.(functions|environments)\.js$/.test(id)) return null;
    const isUnused = (/** @type {string} */ line) =>
      UNUSED_COMMANDS.some((name) => line.startsWith("import") && line.includes(`/${name}"`));
    return code
      .split("\n")
      .filter((line) => !isUnused(line))
      .join("\n");
  },
};

/**
 * Lets the explorer fetch the small wasm beside its scripts, and not only once they have run.
 * @type {import("vite").Plugin}
 */
export const preloadWasm = {
  name: "preload-wasm",
  transformIndexHtml(_html, { path, bundle = {} }) {
    const file = Object.keys(bundle).find((name) => /view_bg.*\.wasm$/.test(name));
    if (path !== "/index.html" || file === undefined) return [];
    const attrs = { rel: "preload", as: "fetch", crossorigin: true, href: `./${file}` };
    return [{ tag: "link", attrs, injectTo: "head" }];
  },
};

/**
 * Takes one of our modules in place of another, whose name it extends: `load.hosted.ts` for
 * `load.ts`.
 * @param {string} name
 * @param {string} variant
 * @returns {import("vite").Plugin}
 */
export function variantOf(name, variant) {
  return {
    name: `${name}-${variant}`,
    enforce: "pre",
    resolveId(source, importer) {
      if (!source.endsWith(`/${name}.ts`) || !importer) return null;
      return join(importer, "..", source.replace(/\.ts$/, `.${variant}.ts`));
    },
  };
}

/**
 * Replaces the helper that Vite wraps round every dynamic import.
 * @type {import("vite").Plugin}
 */
export const prefetchImports = {
  name: "prefetch-imports",
  enforce: "pre",
  load(id) {
    if (!id.includes("vite/preload-helper")) return null;
    const prefetch = JSON.stringify(join(root, "www/lib/prefetch.ts"));
    return `export { importFetched as __vitePreload } from ${prefetch};`;
  },
};

/**
 * The modules that www/lib/packed.d.ts declares.
 * @type {import("vite").Plugin}
 */
export const packAssets = {
  name: "pack-assets",
  enforce: "pre",
  load(id) {
    if (!id.endsWith("?packed")) return null;
    const packed = gzipSync(readFileSync(id.replace("?packed", "")), { level: 9 });
    return { code: `export default "${packed.toString("base64")}";`, moduleType: "js" };
  },
};
