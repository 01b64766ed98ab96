import type { ReactElement } from 'react';

/** The name of the paper's logic. */
export const PaperLogic = (): ReactElement => (
  <span className="paper-logic">
    DL<sup>4,×</sup>
    <sub>D</sub>
  </span>
);
