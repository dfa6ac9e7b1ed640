import extras from "./extras.css?inline";
import { sheetOf } from "./sheet.ts";

document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheetOf(extras)];
