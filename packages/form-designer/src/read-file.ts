export const MAX_MEGABYTES = 5

/** Why a file is no JSON to work with: a key of the designer's texts, and its placeholders. */
export class FileProblem extends Error {
  constructor(
    readonly key: 'syntax' | 'lossy' | 'encoding' | 'tooLarge',
    readonly params: Record<string, unknown>,
  ) {
    super(`${key} ${JSON.stringify(params)}`)
  }
}

function positionOf(text: string, offset: number): { line: number; column: number } {
  const lines = text.slice(0, offset).split(/\r\n|\r|\n/)
  return { line: lines.length, column: lines.at(-1)!.length + 1 }
}

/** JSON starts with an ASCII character, so a zero byte beside it tells UTF-16 even with no mark. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le'
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : 'utf-8'
}

function decode(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes)
  let text: string
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch {
    // A legacy code page cannot be told from another, so it is refused and not guessed at.
    const damaged = new TextDecoder(encoding).decode(bytes)
    throw new FileProblem('encoding', positionOf(damaged, damaged.indexOf('\ufffd')))
  }
  if (text.slice(0, 4).includes('\0')) throw new FileProblem('encoding', { line: 1 })
  return text.replace(/^\ufeff+/, '')
}

const SPACE = /[ \t\r\n]*/y
const TOKEN =
  /"(?:[ !#-[\]-\uffff]+(?=["\\])|\\(?:["\\/bfnrt]|u[\da-fA-F]{4}))*?"|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null|[{}[\]:,]/y

/** A number that JavaScript would write back as another. */
const isLossy = (token: string): boolean =>
  /^-?\d/.test(token) &&
  (!Number.isFinite(+token) ||
    (/^-?\d+$/.test(token) && !Number.isSafeInteger(+token) && `${+token}` !== token))

/** Engines differ in whether they say where JSON went wrong, and none says what it would lose. */
function scan(text: string): void {
  /** For each open bracket: the keys of an object, or nothing for an array. */
  const open: (Set<string> | undefined)[] = []
  let wanted = 'value'
  let mayClose = false
  let offset = 0

  for (;;) {
    SPACE.lastIndex = offset
    SPACE.test(text)
    TOKEN.lastIndex = offset = SPACE.lastIndex
    if (wanted === ',' && !open.length && offset === text.length) return
    const token = TOKEN.exec(text)?.[0] ?? ''
    const keys = open.at(-1)
    const lose = (): never => {
      throw new FileProblem('lossy', { ...positionOf(text, offset), text: token.slice(0, 40) })
    }

    const closes: boolean =
      (mayClose || wanted === ',') && open.length > 0 && token === (keys ? '}' : ']')
    mayClose = false
    if (closes) {
      open.pop()
      wanted = ','
    } else if (wanted === 'key' && token.startsWith('"')) {
      if (keys!.size === keys!.add(JSON.parse(token)).size) lose()
      wanted = ':'
    } else if (wanted === 'value' && (token === '{' || token === '[')) {
      open.push(token === '{' ? new Set() : undefined)
      wanted = token === '{' ? 'key' : 'value'
      mayClose = true
    } else if (wanted === 'value' && /^[^}\]:,]/.test(token)) {
      if (isLossy(token)) lose()
      wanted = ','
    } else if (token === wanted && open.length) wanted = token === ',' && keys ? 'key' : 'value'
    else throw new FileProblem('syntax', positionOf(text, offset))
    offset += token.length
  }
}

/** The data in a JSON file, as people save it: with a byte-order mark, in UTF-16, with CRLF. */
export async function readJson(file: Blob): Promise<unknown> {
  if (file.size > MAX_MEGABYTES * 1e6) throw new FileProblem('tooLarge', { size: MAX_MEGABYTES })
  const text = decode(new Uint8Array(await file.arrayBuffer()))
  scan(text)
  return JSON.parse(text)
}
