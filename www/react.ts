// <PottsKnot>: the element as a React component, for React 18 and later.
import { createElement, type ReactElement, type ReactNode, useEffect, useRef } from "react";
import type { PottsKnot as Element, PottsKnotChange } from "./element.ts";
import "./element.ts";

export type { PottsKnotChange };

/** Each but `onChange` and `children` is the attribute of the same name. */
export interface PottsKnotProps {
  link?: string;
  shading?: 0 | 1 | "0" | "1" | "both";
  graph?: "over" | "alone" | "off";
  panels?: string;
  n?: string | number;
  plot?: "parts" | "polar" | "plane" | "table";
  surface?: "none" | "shading" | "seifert";
  figure?: string;
  theme?: "auto" | "light" | "dark";
  editable?: boolean;
  /** Called when the reader changes the picture or the shading. */
  onChange?: (change: PottsKnotChange) => void;
  /** What shows until the figure is ready. */
  children?: ReactNode;
}

/**
 * @example
 * ```tsx
 * <PottsKnot link="3_1" editable onChange={({ writhe }) => console.log(writhe)} />
 * ```
 */
export function PottsKnot(props: PottsKnotProps): ReactElement {
  const { onChange, editable, children, ...attributes } = props;
  const ref = useRef<Element>(null);

  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    ref.current?.addEventListener("change", ({ detail }) => onChange?.(detail), { signal });
    return () => listening.abort();
  }, [onChange]);

  // React 18 would write false as an attribute, and 19 sets the property to whatever is given.
  const flag = editable ? "editable" : undefined;
  return createElement("potts-knot", { ...attributes, editable: flag, ref }, children);
}
