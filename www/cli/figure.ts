// `pottsknot svg`
import { writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { isDocument, readDocument } from "../lib/document.ts";
import { parseLink } from "../lib/parse.ts";
import type { PictureOptions } from "../lib/picture.ts";
import { readInput } from "./input.ts";
import { UsageError } from "./usage.ts";

export async function figure(args: string[]): Promise<void> {
  const flag = { type: "boolean", default: false } as const;
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      shading: { type: "string" },
      graph: flag,
      "graph-only": flag,
      "no-arrows": flag,
      dark: flag,
      tikz: flag,
      output: { type: "string", short: "o" },
    },
  });
  if (positionals.length !== 1)
    throw new UsageError(
      "svg takes one link, one file, or - for standard input. Put quotes round a link with spaces.",
    );
  if (![undefined, "0", "1"].includes(values.shading))
    throw new UsageError(`--shading is 0 or 1, not “${values.shading}”.`);
  const { text } = await readInput(positionals[0] ?? "");
  const link = await parseLink(text);
  const stored = isDocument(text) ? await readDocument(text) : undefined;
  const options: PictureOptions = {
    ...(values.shading ? { shading: values.shading === "1" ? 1 : 0 } : {}),
    graph: !!values.graph,
    diagram: !values["graph-only"],
    arrows: !values["no-arrows"],
    theme: values.dark ? "dark" : "light",
    colours: stored?.colours ?? [],
    title: stored?.title ?? (text.length <= 60 ? text.trim() : ""),
  };
  const drawn = values.tikz ? link.toTikz(options) : link.toSvg(options);
  if (values.output) writeFileSync(values.output, drawn);
  else process.stdout.write(drawn);
}
