// Reading a lesson from its Markdown. docs/teaching.md describes what a text may hold.
import { Marked, type Token, type TokenizerExtension, type Tokens } from "marked";
import { present } from "../lib/assert.ts";

export interface Exercise {
  /** What may be chosen, if nothing is to be typed. */
  choices: Tokens.ListItem[];
  answer: string | undefined;
  hint: Token[];
  solution: Token[];
}

/** One idea: a section of the page, and a step of a presentation. */
export interface Step {
  title: string;
  /** The prose before its figure, or all of it if there is none. */
  before: Token[];
  figure?: string;
  after: Token[];
  exercise?: Exercise;
}

export interface Script {
  title: string;
  summary: string;
  /** The link that it opens on. */
  link: string;
  /** The N that it opens on, and the largest that it offers. */
  n: number;
  mostN: number;
  isOptional: boolean;
  steps: Step[];
}

const FRONT_MATTER = /^---\n(?<fields>.*?)\n---\n(?<body>.*)$/s;
const USUAL_N = "3 of 12";

/** A token whose text is the first group of `pattern`, with the second for its `label`. */
function extension(name: string, level: "block" | "inline", pattern: RegExp): TokenizerExtension {
  return {
    name,
    level,
    start: (source) => (level === "inline" ? source.indexOf("$") : undefined),
    tokenizer(source) {
      const [raw, text, label] = pattern.exec(source) ?? [];
      return raw === undefined ? undefined : { type: name, raw, text, label };
    },
  };
}

const markdown = new Marked({
  extensions: [
    extension("equation", "block", /^\$\$([^$]+)\$\$(?: \((\w+)\))?\n*/),
    extension("figure", "block", /^::figure (\S+)\n*/),
    // The label is any punctuation, which must not be left to begin a line.
    extension("formula", "inline", /^\$([^$]+)\$([.,;:?)]*)/),
  ],
});

function blocksOf(text: string): Token[] {
  return markdown.lexer(text).filter(({ type }) => type !== "space");
}

/** `parts` is what follows the question: a label such as "Hint", its text, and so on in turn. */
function exerciseOf(question: Token[], parts: string[]): Exercise {
  const part = (label: string): string | undefined =>
    parts.includes(label) ? parts[parts.indexOf(label) + 1] : undefined;
  const list = question.at(-1)?.type === "list" ? (question.pop() as Tokens.List) : undefined;
  return {
    choices: list?.items ?? [],
    answer: part("Answer")?.trim(),
    hint: blocksOf(present(part("Hint"), "an exercise to have a hint")),
    solution: blocksOf(present(part("Solution"), "an exercise to have a solution")),
  };
}

function stepOf(section: string): Step {
  const [title = "", ...lines] = section.split("\n");
  const [prose = "", ...parts] = lines.join("\n").split(/^(Answer|Hint|Solution): /m);
  const blocks = blocksOf(prose);
  const exercise = parts.length > 0 ? exerciseOf(blocks, parts) : undefined;

  const at = blocks.findIndex(({ type }) => type === "figure");
  if (at < 0) return { title, before: blocks, after: [], exercise };
  const figure = (blocks[at] as Tokens.Generic).text;
  return { title, before: blocks.slice(0, at), figure, after: blocks.slice(at + 1), exercise };
}

export function readScript(text: string): Script {
  const found = FRONT_MATTER.exec(text.replaceAll("\r\n", "\n"))?.groups;
  const { fields = "", body = "" } = present(found, "a lesson to begin with its front matter");
  const field = (name: string): string | undefined =>
    new RegExp(`^${name}: (.*)$`, "m").exec(fields)?.[1];
  const needed = (name: string): string => present(field(name), `a lesson to have a ${name}`);

  const [n = 0, mostN = 0] = (field("n") ?? USUAL_N).split(" of ").map(Number);
  return {
    title: needed("title"),
    summary: needed("summary"),
    link: needed("link"),
    n,
    mostN,
    isOptional: field("optional") === "yes",
    steps: body.split(/^## /m).slice(1).map(stepOf),
  };
}
