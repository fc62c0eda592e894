import type { ReactNode } from 'react';

/** One screen, written for react-dom and for Quoin. Its data is made before the clock starts. */
export interface Workload<Data> {
  /** Each seed gives strings of its own, so that no cache has seen them. */
  create(seed: number): Data;
  /** The changes to time, by name. */
  readonly changes: Record<string, (data: Data, seed: number) => Data>;
  readonly peers: Record<string, (props: { data: Data }) => ReactNode>;
  /** What goes in the Host. */
  readonly Views: (props: { data: Data }) => ReactNode;
  widthOf?(data: Data): number;
}

export const WIDTH = 390;
export const HEIGHT = 844;
