// On zlib, which stops at the size that an entry claims. The zip libraries inflate it to its end.
import { crc32, inflateRawSync } from 'node:zlib'
import { DESIGN_LIMITS, megabytes, refuse } from './limits'

const END = Buffer.from('PK\x05\x06', 'latin1')
const END_64 = Buffer.from('PK\x06\x06', 'latin1')
const IN_64 = 0xffffffff

export type Zip = Map<string, () => Uint8Array>

/** The size, the packed size and the place of an entry, any of which may stand in a Zip64 field. */
function sizesAt(file: Buffer, at: number, extra: Buffer): number[] {
  let wide = 0
  while (wide < extra.length && extra.readUInt16LE(wide) !== 1)
    wide += 4 + extra.readUInt16LE(wide + 2)
  wide -= 4
  return [24, 20, 42].map((offset) => {
    const value = file.readUInt32LE(at + offset)
    return value === IN_64 ? Number(extra.readBigUInt64LE((wide += 8))) : value
  })
}

/** The entries whose names match, each inflated when it is asked for. */
export function openZip(file: Buffer, wanted: RegExp): Zip {
  const end = file.lastIndexOf(END)
  if (end < 0) refuse('Its zip archive is cut off')
  let at = file.readUInt32LE(end + 16)
  if (at === IN_64) at = Number(file.readBigUInt64LE(file.lastIndexOf(END_64) + 48))

  const zip: Zip = new Map()
  let total = 0
  while (file.readUInt32LE(at) === 0x02014b50) {
    const [nameLength, extraLength, comment] = [28, 30, 32].map((by) => file.readUInt16LE(at + by))
    const nameEnd = at + 46 + nameLength
    const name = file.toString('utf8', at + 46, nameEnd)
    const [size, packed, start] = sizesAt(file, at, file.subarray(nameEnd, nameEnd + extraLength))
    const isStored = file.readUInt16LE(at + 10) === 0
    const sum = file.readUInt32LE(at + 16)
    at = nameEnd + extraLength + comment
    if (!wanted.test(name)) continue
    total += Math.max(size, packed)
    if (total > DESIGN_LIMITS.unzippedBytes)
      refuse(`It unzips to more than ${megabytes(DESIGN_LIMITS.unzippedBytes)}`)
    zip.set(name, () => {
      try {
        const from = start + 30 + file.readUInt16LE(start + 26) + file.readUInt16LE(start + 28)
        const data = file.subarray(from, from + packed)
        const bytes = isStored ? data : inflateRawSync(data, { maxOutputLength: size || 1 })
        return crc32(bytes) === sum ? bytes : refuse('Its checksum is wrong')
      } catch {
        return refuse(`${name} in its zip archive is damaged`)
      }
    })
  }
  return zip
}
