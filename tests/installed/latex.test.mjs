import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { closedFormLatex, matrixText, parseLink, valueLatex } from "pottsknot";

test("TikZ pictures, matrices and formulas compile", async () => {
  const parts = [];
  for (const text of ["3_1", "8^4_3", "unknot", "3_1 ⊔ hopf", "T(5,9)"]) {
    const link = await parseLink(text);
    const titleWithCommands = `${text}\n\\undefined ^^M\\undefined`;
    const formulas = [
      closedFormLatex(link.closedForm()),
      valueLatex(link.invariant(4)),
      matrixText(link.shading(0).goeritz, "latex"),
    ];
    parts.push(
      link.toTikz({ title: titleWithCommands }),
      link.toTikz({ shading: 1, graph: true, types: true }),
      formulas.map((formula) => `$${formula}$`).join(" "),
    );
  }
  const folder = process.env.SCREENSHOTS ?? mkdtempSync(join(tmpdir(), "pottsknot-"));
  writeFileSync(
    join(folder, "all.tex"),
    "\\documentclass{article}\\usepackage{tikz}\\begin{document}\n" +
      `${parts.join("\n\n")}\n\\end{document}\n`,
  );
  const { status, stdout } = spawnSync(
    "pdflatex",
    ["-halt-on-error", "-interaction=nonstopmode", "all.tex"],
    {
      cwd: folder,
      encoding: "utf8",
    },
  );
  if (!process.env.SCREENSHOTS) rmSync(folder, { recursive: true });
  assert.equal(status, 0, stdout?.slice(-2000));
});
