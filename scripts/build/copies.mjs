// The copies that hold their own assets: one for bundlers, and the explorer as a single file.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { build } from "vite";
import { config } from "./config.mjs";
import { packAssets, variantOf } from "./plugins.mjs";

/** How the name of each asset's file in dist/assets begins. */
const ASSET_STEMS = { full: "full_bg", view: "view_bg", tracer: "tracer_bg", font: "math" };

/** dist/bundled: modules that name no file but by importing it. */
export async function buildForBundlers() {
  const files = readdirSync("dist/assets").filter((file) => !file.endsWith(".js"));
  const published = Object.entries(ASSET_STEMS).map(([asset, stem]) => [
    asset,
    files.find((file) => file.startsWith(stem)),
  ]);
  const options = {
    outDir: "../dist/bundled",
    emptyOutDir: true,
    lib: { entry: ["lib/index.ts", "element.ts", "react.ts"], formats: ["es"] },
    rolldownOptions: {
      external: ["react"],
      output: { minify: true, entryFileNames: "[name].js" },
    },
  };
  const define = { PUBLISHED_NAMES: JSON.stringify(Object.fromEntries(published)) };
  await build({ ...config(options, [variantOf("asset-sources", "packed"), packAssets]), define });
}

/** The notices, folded away at the foot of the page. */
function foldedNotices() {
  const text = readFileSync("dist/THIRD-PARTY-NOTICES.txt", "utf8");
  const escaped = text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  const summary = "<summary>Third-party notices</summary>";
  return `<details class="notices">${summary}<pre>${escaped}</pre></details>`;
}

/** The explorer with its code, wasm, tables and font inline, to be opened from a disk. */
export async function buildOneFile() {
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
  const page = readFileSync("www/index.html", "utf8")
    .replace("./icon.svg", icon)
    .replace("</body>", () => `${foldedNotices()}</body>`);
  writeFileSync(
    "dist/pottsknot.html",
    page.replace(/<script type.*<\/script>/, () => `<script type="module">${script}</script>`),
  );
}
