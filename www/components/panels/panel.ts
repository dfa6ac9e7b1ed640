// What the panels share that are fetched only when they are shown.
import styles from "../../styles/panels.css?inline";
import { sheetOf } from "../../styles/sheet.ts";
import { SessionView, textOf } from "../base.ts";

const sheet = sheetOf(styles);

/** Brings the panels' styles to the page, or to the element, that a component is in. */
export function adoptPanelStyles(component: Element): void {
  const root = component.getRootNode() as Document | ShadowRoot;
  if (!root.adoptedStyleSheets.includes(sheet)) {
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  }
}

export class Panel extends SessionView {
  override connectedCallback(): void {
    super.connectedCallback();
    adoptPanelStyles(this);
  }

  /** The listener of a field for N. What is no N is on its way to being one, and is ignored. */
  protected chooseN = (event: Event): void => {
    const n = Number(textOf(event));
    if (Number.isSafeInteger(n) && n >= 1) this.session.set({ n });
  };
}
