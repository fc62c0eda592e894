import { createContext, type ReactNode } from 'react';

/** The Host's place in the page's own tree, from which react-dom renders into elements. */
export interface Outlet {
  /** Whether there is a Suspense boundary around the Host. */
  readonly hasBoundary: boolean;
  show(id: string, content: ReactNode, element: HTMLElement): void;
  remove(id: string): void;
}

/** There is none where there is no page, as in `layout` and `renderImage`. */
export const OutletContext = createContext<Outlet | undefined>(undefined);

/** Stands just inside the copies of the contexts that are provided around the Host. */
export const InsideHostContext = createContext(false);
