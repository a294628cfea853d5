export const logged: string[] = []

/** What was logged as a warning or an error so far, as one text. */
export const takeLogged = (): string => logged.splice(0).join('\n')
