/** Whether any frame so far has held what only a canvas can show: a drawing or a mask. */
export const drawings = { areUsed: false };
