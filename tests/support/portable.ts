/** What a POSIX shell understands and cmd.exe does not, outside double quotes. */
const POSIX_ONLY = {
  'a POSIX program': /(^|[&|]\s*)(rm|cp|mv|cat|tar|cut|sed|grep|xargs|perl|bash|sh|export)\s/,
  'a variable before a command': /(^|[&|]\s*)\w+=/,
  'single quotes': /'/,
  'a glob': /\*/,
  'a second line': /[\n;]/,
  'a path into .bin': /node_modules\/\.bin/,
}

/** Why a command would not run on Windows, if it would not. */
export function posixPart(command: string): string | undefined {
  if (/\$[({\w]|`/.test(command)) return 'a substitution'
  const unquoted = command.replace(/"[^"]*"/g, '""')
  return Object.entries(POSIX_ONLY).find(([, pattern]) => pattern.test(unquoted))?.[0]
}
