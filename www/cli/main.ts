#!/usr/bin/env node
// The `pottsknot` command.
import { readFileSync } from "node:fs";
import { evaluate } from "./evaluate.ts";
import { figure } from "./figure.ts";
import { complaint } from "./report.ts";
import { serve } from "./serve.ts";
import { UsageError } from "./usage.ts";

const HELP = `pottsknot: link diagrams and their chiral Potts invariant I_K(N)

  pottsknot [--port PORT] [--no-open]     serve the explorer on this computer
  pottsknot eval LINK|FILE|- [options]    print exact values of I_K(N)
  pottsknot svg LINK|FILE|- [options]     draw a link

LINK is a name (8_19, L6a4, "Borromean rings"), a PD, DT or Gauss code, a braid, a Conway symbol,
T(3,4), P(-2,3,7), or a sum such as "3_1 # mirror(3_1)". FILE and - (standard input) hold one link
in any of these notations, a PLink file, a saved document, or a picture (PNG, JPEG, GIF or WebP),
whose doubts go to standard error. For eval they may instead hold one link on each line, or a table
(CSV or TSV) with a link in each row.

eval options
  --n LIST          values of N, such as 1..12 (the default), 5, or 2,3,10^18
  --json, --csv     print JSON or CSV, not a table
  --excel           print CSV with the mark that Excel needs to show − and √
  --explain         also say what the values prove; in JSON, count colourings too
  --column NAME     the column of a table that holds the links, by heading or by number
  --lines, --one    take the input as one link a line, or as a single link, without guessing

svg options
  --shading 0|1     shade the diagram; 1 shades the outer face
  --graph           draw the signed graph over it
  --graph-only      draw the signed graph alone
  --no-arrows       leave out the orientation
  --dark            colours for a dark page
  --tikz            write TikZ, not SVG
  -o, --output FILE

Files are UTF-8, UTF-16 or Windows-1252; for another, give --encoding NAME, such as shift_jis.

Exit status: 0 for success, 1 if any link was refused, 2 for a mistake in the command.

Examples
  pottsknot eval 3_1 --n 1..6
  pottsknot eval links.csv --column dt --n 2,3 --excel > values.csv
  pottsknot svg "8^2_15" --shading 1 --graph -o figure.svg
`;

function version(): string {
  // The path is from the built dist/cli.js, so the bundler must leave it alone.
  const manifest = new URL(/* @vite-ignore */ "../package.json", import.meta.url);
  return JSON.parse(readFileSync(manifest, "utf8")).version;
}

async function run(args: string[]): Promise<void> {
  const [command = "", ...rest] = args;
  const wantsHelp = command === "help" || args.includes("--help") || args.includes("-h");
  if (wantsHelp) process.stdout.write(HELP);
  else if (command === "--version") console.log(version());
  else if (command === "eval") await evaluate(rest);
  else if (command === "svg") await figure(rest);
  else if (command === "" || command.startsWith("-")) await serve(args);
  else {
    const advice = "To evaluate a link, use: pottsknot eval LINK";
    throw new UsageError(`There is no command “${command}”. ${advice}`);
  }
}

function isMisuse(error: unknown): boolean {
  const code = String((error as NodeJS.ErrnoException).code);
  return error instanceof UsageError || code.startsWith("ERR_PARSE_ARGS");
}

// A reader such as `head` may close the pipe early.
process.stdout.on("error", (error: NodeJS.ErrnoException) =>
  process.exit(error.code === "EPIPE" ? process.exitCode : 1),
);

try {
  await run(process.argv.slice(2));
} catch (error) {
  console.error(`pottsknot: ${complaint(error)}`);
  if (isMisuse(error)) console.error("See pottsknot --help.");
  process.exitCode = isMisuse(error) ? 2 : 1;
}
