import type { Category, Order, Product } from '../shared/model.js'

const RANGES: [Category, code: string, price: number, names: string[]][] = [
  ['boards', 'BRD', 38, ['Oak board', 'Walnut board', 'Ash board', 'Cherry board']],
  ['fittings', 'FIT', 6.4, ['Brass hinge', 'Drawer runner', 'Cabinet handle', 'Shelf bracket']],
  ['handTools', 'HND', 27, ['Mortise chisel', 'Tenon saw', 'Block plane', 'Marking gauge']],
  ['sheets', 'SHT', 52, ['Birch plywood', 'Maple veneer', 'Cork sheet', 'Beech panel']],
  ['clamps', 'CLP', 18, ['Sash clamp', 'Corner clamp', 'Bench holdfast', 'Spring clamp']],
  ['fixings', 'FIX', 3.2, ['Beech dowels', 'Brass screws', 'Copper nails', 'Oak pegs']],
]
const SIZES = ['small', 'medium', 'large']
const CUSTOMERS = ['Harbour Joinery', 'Northgate Interiors', 'Old Mill Kitchens', 'Quay Boatyard']

const daysFromNow = (days: number): string =>
  new Date(Date.now() + days * 86_400_000).toISOString().slice(0, 10)

export const seedProducts = (): Product[] =>
  Array.from({ length: 72 }, (_, at) => {
    const [category, code, price, names] = RANGES[at % 6]
    const [kind, size] = [Math.floor(at / 6) % 4, (at + Math.floor(at / 24)) % 3]
    return {
      id: 72 - at,
      name: `${names[kind]}, ${SIZES[size]}`,
      sku: `${code}-${1072 - at}`,
      category,
      price: Math.round(price * (10 + kind * 2 + size * 5)) / 10,
      stock: at % 11 === 4 ? 0 : (at * 53 + 124) % 170,
      added: daysFromNow(-1 - at * 2),
      photo: null,
    }
  })

export const seedOrders = (): Order[] =>
  Array.from({ length: 14 }, (_, at) => ({
    id: 2014 - at,
    customer: CUSTOMERS[at % 4],
    due: daysFromNow(14 - at),
    items: 3 + ((at * 7) % 20),
    total: (3 + ((at * 7) % 20)) * (18.5 + at),
  }))
