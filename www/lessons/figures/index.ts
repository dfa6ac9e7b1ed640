// Every figure of the course. Each file here is named after the lesson that first shows its own.
import type { Figures } from "../desk.ts";
import { figures as appendix } from "./appendix.ts";
import { figures as chiral } from "./chiral.ts";
import { figures as colourings } from "./colourings.ts";
import { figures as duality } from "./duality.ts";
import { figures as formula } from "./formula.ts";
import { figures as gauss } from "./gauss.ts";
import { figures as invariance } from "./invariance.ts";
import { figures as knots } from "./knots.ts";
import { figures as matrix } from "./matrix.ts";
import { figures as mirror } from "./mirror.ts";
import { figures as operations } from "./operations.ts";
import { figures as seifert } from "./seifert.ts";
import { figures as skein } from "./skein.ts";
import { figures as spins } from "./spins.ts";
import { figures as stateSum } from "./state-sum.ts";

export const FIGURES: Figures = {
  ...appendix,
  ...chiral,
  ...colourings,
  ...duality,
  ...formula,
  ...gauss,
  ...invariance,
  ...knots,
  ...matrix,
  ...mirror,
  ...operations,
  ...seifert,
  ...skein,
  ...spins,
  ...stateSum,
};
