import type { Check } from './check.js';
import type { Axis, Edge } from './geometry.js';

/** One edge, the two on an axis, all four, or a list. */
export type Edges = Edge | 'horizontal' | 'vertical' | 'all' | readonly Edge[];

export const EDGES: readonly Edge[] = ['top', 'leading', 'bottom', 'trailing'];

const EDGE_SETS: Record<Extract<Edges, string>, readonly Edge[]> = {
  top: ['top'],
  leading: ['leading'],
  bottom: ['bottom'],
  trailing: ['trailing'],
  horizontal: ['leading', 'trailing'],
  vertical: ['top', 'bottom'],
  all: EDGES,
};

export function toEdges(name: string, edges: Edges, check: Check): readonly Edge[] {
  if (!Array.isArray(edges)) return check.lookUp(name, edges, EDGE_SETS);
  return edges.map((edge) => check.oneOf('an edge', edge, EDGES));
}

export const byEdge = <T>(valueOf: (edge: Edge) => T): Readonly<Record<Edge, T>> => ({
  top: valueOf('top'),
  leading: valueOf('leading'),
  bottom: valueOf('bottom'),
  trailing: valueOf('trailing'),
});

/** The axis that an inset on this edge is measured along. */
export const axisThrough = (edge: Edge): Axis =>
  edge === 'top' || edge === 'bottom' ? 'vertical' : 'horizontal';
