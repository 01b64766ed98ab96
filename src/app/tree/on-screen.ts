import type { Layout, Rectangle } from '../../figure/layout.ts';
import type { Session } from './session.ts';

export type Sight = () => { readonly layout: Layout; readonly view: Rectangle };

export interface OnScreen {
  readonly session: Session;
  readonly sight: { current?: Sight };
}
