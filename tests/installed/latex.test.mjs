import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { closedFormLatex, matrixText, parseLink, valueLatex } from "pottsknot";
import { becomes, downloaded, pageTest, press, site, text } from "../support/page.mjs";

function assertCompiles(parts) {
  const cwd = mkdtempSync(join(tmpdir(), "pottsknot-"));
  writeFileSync(
    join(cwd, "all.tex"),
    "\\documentclass{article}\\usepackage{tikz}\\begin{document}\n" +
      `${parts.join("\n\n")}\n\\end{document}\n`,
  );
  const options = ["-halt-on-error", "-interaction=nonstopmode"];
  const { status, stdout } = spawnSync("pdflatex", [...options, "all.tex"], { cwd });
  rmSync(cwd, { recursive: true });
  assert.equal(status, 0, String(stdout).slice(-2000));
}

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
  assertCompiles(parts);
});

pageTest("the explorer offers the largest LaTeX that compiles, and no larger", async (page) => {
  const share = async (link) => {
    await page.goto("about:blank");
    await page.goto(`${site.url}#link=${link}`);
    await page.locator(".readout .exact").waitFor();
    await page.locator(".pictures progress").waitFor({ state: "detached" });
    await press(page, "Share");
  };
  const offered = async (name) => {
    await press(page, name);
    return `$${await page.getByRole("textbox", { name }).inputValue()}$`;
  };
  const assertRefused = async (name, words) => {
    await press(page, name);
    await becomes(text(page, "dialog [role=alert]"), words);
  };

  await share("T(2,101)");
  assertCompiles([await offered("Matrix as LaTeX")]);
  await share("T(2,102)");
  await assertRefused("Matrix as LaTeX", /101 rows. LaTeX is offered up to 100/);
  await share("T(17,45)");
  assertCompiles([String(await downloaded(page, "TikZ"))]);
  await share("T(19,47)");
  await assertRefused("TikZ", /LaTeX is offered up to 750,000/);
  await share("T(2,4001)");
  await assertRefused("Formula as LaTeX", /LaTeX is offered up to 2,000/);
  await share("T(2,3989)");
  assertCompiles([await offered("Formula as LaTeX")]);
});
