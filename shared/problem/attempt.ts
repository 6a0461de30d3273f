// The user's own routes. They are held by their places on the edges, so that they follow the shape when it is dragged.

/** A share of the way along an edge, from 0 up to but not including 1. At 0 it is the vertex, which touches two edges. */
export interface Stop {
  edge: number;
  along: number;
}

export interface Attempt {
  /** The stops of each robot, in order. */
  routes: Stop[][];
  /** Whether the optimal fleet is on show beside it. */
  revealed: boolean;
}
