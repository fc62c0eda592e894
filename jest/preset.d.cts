export const setupFiles: string[];
