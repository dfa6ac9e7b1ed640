// Builds dist/: the static site, the library, the element and the command. Unless `--site-only` is
// given, also their types and the one-file copy.
import { createHash } from "node:crypto";
import { chmodSync, cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ensureDependencies, root, tool } from "./shell.mjs";

ensureDependencies();
const { build } = await import("vite");

const www = join(root, "www");
const TARGETS = ["chrome123", "firefox128", "safari17.5"];

/** The library's modules that the page needs too. One left out would bring the page into Node. */
const CORE_MODULES = [
  "compare",
  "conclusions",
  "document",
  "latex",
  "link",
  "load",
  "reading",
  "refusal",
  "tables",
  "value",
  "warm",
];

/**
 * What every first picture needs goes in two files, with all that they import: the part that also
 * runs in Node, and the part that does not. Each further file would cost a round trip.
 */
const GROUPS = [
  { name: "core", priority: 1, test: new RegExp(`www.lib.(${CORE_MODULES.join("|")})\\.ts`) },
  { name: "workbench", test: /www.(components.workbench|styles.sheet|state.session)\.ts/ },
];

/** Users name these files, so they carry no hash. */
const PUBLIC_ENTRIES = ["index", "element", "cli"];

/**
 * Lit keeps a template's text as written, so its indentation is dropped here.
 * @type {import("vite").Plugin}
 */
const compactTemplates = {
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
const trimTemml = {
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
const preloadWasm = {
  name: "preload-wasm",
  transformIndexHtml(_html, { path, bundle = {} }) {
    const file = Object.keys(bundle).find((name) => /view_bg.*\.wasm$/.test(name));
    if (path !== "/index.html" || file === undefined) return [];
    const attrs = { rel: "preload", as: "fetch", crossorigin: true, href: `./${file}` };
    return [{ tag: "link", attrs, injectTo: "head" }];
  },
};

/**
 * @param {import("vite").BuildEnvironmentOptions} options
 * @returns {import("vite").InlineConfig}
 */
function config(options) {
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
    plugins: [compactTemplates, trimTemml, preloadWasm],
    build: { ...shared, ...options },
  };
}

async function buildSite() {
  const entries = {
    index: "lib/index.ts",
    element: "element.ts",
    cli: "cli/main.ts",
    explorer: "index.html",
    embed: "embed.html",
  };
  await build(
    config({
      outDir: "../dist",
      emptyOutDir: true,
      assetsInlineLimit: 0,
      // Only a page preloads. The library must not touch a document, which Node does not have.
      modulePreload: {
        polyfill: false,
        resolveDependencies: (_, files, { hostType }) => (hostType === "html" ? files : []),
      },
      rolldownOptions: {
        input: Object.fromEntries(
          Object.entries(entries).map(([name, file]) => [name, join(www, file)]),
        ),
        external: [/^node:/],
        preserveEntrySignatures: "allow-extension",
        output: {
          codeSplitting: { groups: GROUPS },
          entryFileNames: ({ name }) =>
            PUBLIC_ENTRIES.includes(name) ? "[name].js" : "assets/[name]-[hash].js",
        },
      },
    }),
  );
  chmodSync("dist/cli.js", 0o755);

  const fontTerms = ["README.md", "GUST-FONT-LICENSE.txt"];
  for (const file of fontTerms) cpSync(`www/fonts/${file}`, `dist/font-licence/${file}`);
}

/** Gives the service worker its list of files, and a version that changes when any of them does. */
function writeServiceWorker() {
  const files = [
    "index.html",
    "embed.html",
    "element.js",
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

/** The explorer with its code, wasm, tables and font inline, to be opened from a disk. */
async function buildOneFile() {
  const options = {
    write: false,
    assetsInlineLimit: () => true,
    modulePreload: false,
    rolldownOptions: { output: { codeSplitting: false } },
  };
  const { output } = /** @type {import("vite").Rolldown.RolldownOutput} */ (
    await build({ ...config(options), mode: "one-file" })
  );
  // There is nothing to preload, and inside a <script> these two sequences would end it.
  const script = output[0].code
    .replaceAll("__VITE_PRELOAD__", "[]")
    .replaceAll("</script", "<\\/script")
    .replaceAll("<!--", "\\x3c!--");
  const icon = `data:image/svg+xml,${encodeURIComponent(readFileSync("www/icon.svg", "utf8"))}`;
  const page = readFileSync("www/index.html", "utf8").replace("./icon.svg", icon);
  writeFileSync(
    "dist/pottsknot.html",
    page.replace(/<script.*<\/script>/, () => `<script type="module">${script}</script>`),
  );
}

function buildTypes() {
  tool("typescript", "tsc", ["-p", "tsconfig.types.json"]);

  // The sources import each other by their .ts names, which users' compilers refuse.
  const files = readdirSync("dist/types/www", { recursive: true, encoding: "utf8" });
  for (const file of files.filter((name) => name.endsWith(".d.ts"))) {
    const path = join("dist/types/www", file);
    writeFileSync(path, readFileSync(path, "utf8").replaceAll('.ts"', '.js"'));
  }

  // Users' compilers need not know of `using`.
  const bindings = readFileSync("pkg/full.d.ts", "utf8").replace(/.*Symbol\.dispose.*\n/g, "");
  mkdirSync("dist/types/pkg", { recursive: true });
  writeFileSync("dist/types/pkg/full.d.ts", bindings);
}

await buildSite();
writeServiceWorker();
if (!process.argv.includes("--site-only")) {
  await buildOneFile();
  buildTypes();
}
