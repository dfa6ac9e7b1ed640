import { warmUp } from "../lib/warm.ts";
import pageStyles from "../styles/explorer.css?inline";
import { sharedSheet, sheetOf } from "../styles/sheet.ts";
import "./app.ts";

warmUp();
document.adoptedStyleSheets = [sharedSheet, sheetOf(pageStyles)];

// The offline copy is fetched only once the first picture has had the network to itself.
if (location.protocol.startsWith("http") && import.meta.env.MODE === "production") {
  setTimeout(() => navigator.serviceWorker?.register("./sw.js").catch(() => {}), 3000);
}
