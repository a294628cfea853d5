// What the app and its API agree on. The same rules check a form and the request that it sends.
import type { Rules } from '@mortise/validator'

export const CATEGORIES = {
  timber: ['boards', 'sheets'],
  hardware: ['fixings', 'fittings'],
  tools: ['handTools', 'clamps'],
} as const
export type Group = keyof typeof CATEGORIES
export type Category = (typeof CATEGORIES)[Group][number]

export const PHOTO_TYPES = ['image/png', 'image/jpeg', 'image/webp']
export const PHOTO_BYTES = 1024 * 1024

export interface Photo {
  name: string
  url: string
}

export interface Product {
  id: number
  name: string
  sku: string
  category: Category
  price: number
  stock: number
  added: string
  photo: Photo | null
}

export interface OrderLine {
  productId: number | null
  quantity: number | null
}

export interface OrderDraft {
  customer: string
  due: string | null
  lines: OrderLine[]
}

export interface Order {
  id: number
  customer: string
  due: string
  items: number
  total: number
}

export interface Page<Row> {
  rows: Row[]
  total: number
}

export const productRules = {
  name: { required: true, whitespace: true, max: 60 },
  sku: { required: true, whitespace: true, max: 12 },
  category: { required: true, type: 'enum', enum: Object.values(CATEGORIES).flat() },
  price: { required: true, type: 'number', min: 0, max: 100_000 },
  stock: { required: true, type: 'integer', min: 0, max: 100_000 },
} satisfies Rules

export const orderRules = {
  customer: { required: true, whitespace: true, max: 60 },
  due: { required: true, pattern: /^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])$/ },
  lines: { required: true, type: 'array', max: 50 },
  'lines.*.productId': { required: true, type: 'integer' },
  'lines.*.quantity': { required: true, type: 'integer', min: 1 },
} satisfies Rules
