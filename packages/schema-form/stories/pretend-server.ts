import type { RequestFunction } from '@mortise/schema-form'

const CITIES: Record<string, string[]> = {
  Denmark: ['Aarhus', 'Odense'],
  Japan: ['Kyoto', 'Sapporo'],
}

/** Stands in for `fetch` in the stories. */
export const request: RequestFunction = async ({ url, body }) => {
  await new Promise((resolve) => setTimeout(resolve, 300))
  if (body) return { valid: body.value === 'OAK' }
  const country = url.split('=')[1]
  if (country === 'Nowhere') throw new Error('The server is down')
  return CITIES[country] ?? Object.values(CITIES).flat()
}
