// The plugin's own types describe Rollup 2; at run time it works with Rollup 4.
declare module 'rollup-plugin-terser' {
  export function terser(options?: Record<string, unknown>): import('rollup').Plugin
}
