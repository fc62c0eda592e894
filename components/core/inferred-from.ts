/**
 * Props of which only some tell the type of their value. Without `strictFunctionTypes`, the setter from
 * `useState` would make that a `SetStateAction`.
 */
export type InferredFrom<Telling, Props> = Telling & NoInfer<Omit<Props, keyof Telling>>;
