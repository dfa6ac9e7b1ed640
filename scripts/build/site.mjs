// The static site, which is also the library and the command as Node loads them.
import { createHash } from "node:crypto";
import { chmodSync, cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { build } from "vite";
import { config, GROUPS, inputs, www } from "./config.mjs";
import { thirdPartyNotices } from "./notices.mjs";
import { prefetchImports, preloadWasm, variantOf } from "./plugins.mjs";

/** Users name these files, so they carry no hash. */
const PUBLIC_ENTRIES = ["index", "cli"];

/** @param {string} file */
const isAlwaysLoaded = (file) => GROUPS.some(({ name }) => file.startsWith(`assets/${name}-`));

/** @returns {Promise<import("vite").Rolldown.OutputChunk[]>} */
async function buildChunks() {
  const entries = {
    index: "lib/index.ts",
    cli: "cli/main.ts",
    explorer: "index.html",
    figure: "embedding/figure.ts",
    warm: "lib/warm.ts",
  };
  const options = {
    outDir: "../dist",
    emptyOutDir: true,
    assetsInlineLimit: 0,
    modulePreload: {
      polyfill: false,
      // A page preloads its scripts, and www/lib/prefetch.ts fetches the files of a lazy part.
      resolveDependencies: (file, files, { hostType }) =>
        hostType === "html"
          ? files
          : [...new Set([file, ...files])].filter((own) => !isAlwaysLoaded(own)),
    },
    rolldownOptions: {
      input: inputs(entries),
      external: [/^node:/],
      preserveEntrySignatures: "allow-extension",
      output: {
        codeSplitting: { groups: GROUPS },
        entryFileNames: ({ name }) =>
          PUBLIC_ENTRIES.includes(name) ? "[name].js" : "assets/[name]-[hash].js",
      },
    },
  };
  const { output } = await build(config(options, [prefetchImports, preloadWasm]));
  return output.filter(({ type }) => type === "chunk");
}

/**
 * An entry's file, and then all that it imports.
 * @param {import("vite").Rolldown.OutputChunk[]} chunks
 * @param {string} entry
 * @returns {string[]}
 */
function filesOf(chunks, entry) {
  const files = new Set([chunks.find(({ name, isEntry }) => isEntry && name === entry).fileName]);
  for (const file of files) {
    for (const other of chunks.find(({ fileName }) => fileName === file).imports) files.add(other);
  }
  return [...files];
}

/**
 * element.js and the iframes' page import nothing until they have started, so that a cached copy
 * can still find the present files.
 * @param {import("vite").Rolldown.OutputChunk[]} chunks
 */
async function buildShells(chunks) {
  const manifest = { warm: filesOf(chunks, "warm"), figure: filesOf(chunks, "figure") };
  writeFileSync("dist/element.json", JSON.stringify(manifest));

  for (const name of ["element", "embed"]) {
    const lib = { entry: `${name}.ts`, formats: ["es"], fileName: name };
    const options = {
      outDir: "../dist",
      emptyOutDir: false,
      lib,
      rolldownOptions: { output: { minify: true } },
    };
    const define = { MANIFEST: JSON.stringify(manifest) };
    await build({ ...config(options, [variantOf("embedding/load", "hosted")]), define });
  }
  const icon = readdirSync("dist/assets").find((file) => file.startsWith("icon-"));
  const page = readFileSync(`${www}/embed.html`, "utf8").replace("embed.ts", "embed.js");
  writeFileSync("dist/embed.html", page.replace("icon.svg", `assets/${icon}`));
}

/** Gives the service worker its list of files, and a version that changes when any of them does. */
function writeServiceWorker() {
  const files = [
    "index.html",
    "embed.html",
    "embed.js",
    "element.js",
    "element.json",
    "THIRD-PARTY-NOTICES.txt",
    ...readdirSync("dist/assets").map((file) => `assets/${file}`),
  ];
  const hash = createHash("sha256");
  for (const file of files) hash.update(readFileSync(`dist/${file}`));
  const version = hash.digest("hex").slice(0, 12);

  const lines = [
    `const VERSION = "${version}";`,
    `const FILES = ${JSON.stringify(files)};`,
    readFileSync("www/offline.js", "utf8"),
  ];
  writeFileSync("dist/sw.js", lines.join("\n"));
}

export async function buildSite() {
  await buildShells(await buildChunks());
  chmodSync("dist/cli.js", 0o755);
  writeFileSync("dist/THIRD-PARTY-NOTICES.txt", thirdPartyNotices());

  const fontTerms = ["README.md", "GUST-FONT-LICENSE.txt"];
  for (const file of fontTerms) cpSync(`www/fonts/${file}`, `dist/font-licence/${file}`);
  writeServiceWorker();
}
