import { isUtf8 } from 'node:buffer'

export interface Decoded {
  /** With no byte-order mark. */
  text: string
  /** Gives the bytes that the file had, for the same text. */
  encode(text: string): Buffer
}

function utf16(bytes: Buffer, markLength: number, isBigEndian: boolean): Decoded {
  const inOrder = (body: Buffer): Buffer => (isBigEndian ? Buffer.from(body).swap16() : body)
  return {
    text: inOrder(bytes.subarray(markLength)).toString('utf16le'),
    encode: (text) =>
      Buffer.concat([bytes.subarray(0, markLength), inOrder(Buffer.from(text, 'utf16le'))]),
  }
}

/** All that the tool looks for is ASCII, so GBK and the like are carried through byte for byte. */
export function decode(bytes: Buffer): Decoded {
  const start = bytes.subarray(0, 3).toString('hex')
  if (bytes.length % 2 === 0) {
    if (/^(fffe|feff)/.test(start)) return utf16(bytes, 2, start.startsWith('feff'))
    if (bytes[0] === 0 || bytes[1] === 0) return utf16(bytes, 0, bytes[0] === 0)
  }
  const mark = bytes.subarray(0, start === 'efbbbf' ? 3 : 0)
  const encoding = isUtf8(bytes) ? 'utf8' : 'latin1'
  return {
    text: bytes.subarray(mark.length).toString(encoding),
    encode: (text) => Buffer.concat([mark, Buffer.from(text, encoding)]),
  }
}
