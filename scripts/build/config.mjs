// What all the builds share.
import { join } from "node:path";
import { root } from "../shell.mjs";
import { notePackages } from "./notices.mjs";
import { compactTemplates, trimTemml } from "./plugins.mjs";

export const www = join(root, "www");
const TARGETS = ["chrome123", "firefox128", "safari17.5"];

/** The library's modules that the page needs too. One left out would bring the page into Node. */
const CORE_MODULES = [
  "assets",
  "compare",
  "conclusions",
  "document",
  "latex",
  "link",
  "load",
  "prefetch",
  "reading",
  "refusal",
  "tables",
  "value",
  "warm",
];

/**
 * What every first picture needs goes in few files, since each costs a round trip and compresses
 * worse alone: the part that also runs in Node, the part that does not, and the explorer's own.
 */
export const GROUPS = [
  { name: "core", priority: 2, test: new RegExp(`www.lib.(${CORE_MODULES.join("|")})\\.ts`) },
  {
    name: "workbench",
    priority: 1,
    test: /www.(components.workbench|styles.sheet|state.session)\.ts/,
  },
  {
    name: "keeping",
    test: /www.(state.(address|autosave|history|parameters)|explorer.(heading|naming))\.ts/,
    includeDependenciesRecursively: false,
  },
];

/**
 * @param {import("vite").BuildEnvironmentOptions} options
 * @param {import("vite").Plugin[]} plugins
 * @returns {import("vite").InlineConfig}
 */
export function config(options, plugins = []) {
  const shared = {
    target: TARGETS,
    cssTarget: TARGETS,
    reportCompressedSize: false,
    chunkSizeWarningLimit: 5000,
  };
  return {
    configFile: false,
    root: www,
    base: "./",
    logLevel: "warn",
    plugins: [compactTemplates, trimTemml, notePackages, ...plugins],
    worker: { plugins: () => [notePackages] },
    build: { ...shared, ...options },
  };
}

/**
 * @param {Record<string, string>} entries Files in www/, by the names of their outputs.
 * @returns {Record<string, string>}
 */
export function inputs(entries) {
  return Object.fromEntries(Object.entries(entries).map(([name, file]) => [name, join(www, file)]));
}
