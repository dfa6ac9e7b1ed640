// A lesson's prose, from the tokens of its Markdown. No text is ever taken as HTML.
import { html } from "lit";
import type { Token, Tokens } from "marked";
import { equation, formula } from "./parts/formula.ts";

/** A link to `colour:1` is no link, but gives its words that colour of the strands' palette. */
const COLOUR = /^colour:(\d)$/;

function link({ href, tokens }: Tokens.Generic): unknown {
  const colour = COLOUR.exec(href)?.[1];
  if (colour === undefined) return html`<a href=${href}>${prose(tokens)}</a>`;
  return html`<span class="tint${colour}">${prose(tokens)}</span>`;
}

function piece(token: Tokens.Generic): unknown {
  const inner = prose(token.tokens);
  switch (token.type) {
    case "paragraph":
      return html`<p>${inner}</p>`;
    case "blockquote":
      return html`<div class="working">${inner}</div>`;
    case "list":
      return html`<ul>${prose(token.items)}</ul>`;
    case "list_item":
      return html`<li>${inner}</li>`;
    case "strong":
      return html`<strong>${inner}</strong>`;
    case "em":
      return html`<em>${inner}</em>`;
    case "del":
      return html`<s>${inner}</s>`;
    case "codespan":
      return html`<code>${token.text}</code>`;
    case "link":
      return link(token);
    case "formula":
      if (!token.label) return formula(token.text);
      return html`<span class="unbroken">${formula(token.text)}${token.label}</span>`;
    case "equation":
      return equation(formula(token.text), token.label);
    default:
      return token.tokens ? inner : token.text;
  }
}

export function prose(tokens: Token[] = []): unknown[] {
  return tokens.map(piece);
}
