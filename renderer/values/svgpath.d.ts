declare module 'svgpath/lib/path_parse.js' {
  export default function parse(data: string): {
    err: string;
    segments: [verb: string, ...numbers: number[]][];
  };
}

declare module 'svgpath/lib/a2c.js' {
  /** Gives the eight coordinates of each curve. It takes both ends, the two flags, the radii and the angle. */
  export default function arcToCurves(...numbers: number[]): number[][];
}
