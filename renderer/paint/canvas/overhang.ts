/** Room on a sheet for the letters that reach out of their text's bounds. */
export const OVERHANG = 16;
