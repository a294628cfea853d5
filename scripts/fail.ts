/** Ends a command with one line, and no stack. */
export function fail(message: string): never {
  console.error(message)
  process.exit(1)
}
