/** "First name" gives `firstName`. Letters of any script stay. */
export function keyFor(label: string): string {
  const words =
    label
      .normalize('NFC')
      .replace(/['’]/g, '')
      .match(/[\p{L}\p{M}\p{N}]+/gu) ?? []
  const key = words
    .slice(0, 5)
    .map(
      (word, at) =>
        (at ? word[0].toUpperCase() : word[0].toLowerCase()) + word.slice(1).toLowerCase(),
    )
    .join('')
  return /^(\d+|constructor|prototype)$/.test(key) ? `field${key}` : key
}

export function freeKey(wanted: string, isTaken: (key: string) => boolean): string {
  let key = wanted
  for (let number = 2; isTaken(key); number++) key = `${wanted.replace(/\d+$/, '')}${number}`
  return key
}
