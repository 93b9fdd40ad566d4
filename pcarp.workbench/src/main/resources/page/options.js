// A case's options and changes are lists of texts such as "--speed=20".
export const nameOf = (option) => option.split("=", 1)[0];
export const textOf = (option) => option.slice(nameOf(option).length + 1);
export const valuesOf = (options, name) => options.filter((option) => nameOf(option) === name).map(textOf);
export const valueOf = (options, name) => valuesOf(options, name).at(-1) ?? "";

// With these values in place of those that the option had. An empty one is none.
export const withValues = (options, name, values) =>
  [...options.filter((option) => nameOf(option) !== name), ...values.filter(Boolean).map((value) => `${name}=${value}`)];
