import { productRules, type Product } from '../shared/model.js'
import { pageOf, readValid, Refusal, type Call, type Routes } from './http.js'

export function productRoutes(products: Product[]): Routes {
  let lastId = Math.max(0, ...products.map(({ id }) => id))

  async function read(call: Call): Promise<Omit<Product, 'id' | 'added'>> {
    const { name, category, price, stock, photo, ...rest } = await readValid<Product>(call, {
      ...productRules,
      'photo.name': { type: 'string' },
      'photo.url': { pattern: /^\/api\/photos\/[\w-]+$/ },
    })
    const sku = rest.sku.trim().toUpperCase()
    const owner = products.find((product) => product.sku === sku && `${product.id}` !== call.id)
    if (owner)
      throw new Refusal(422, {
        sku: call.say(`${owner.name} has this SKU`, `此货号已用于 ${owner.name}`),
      })
    return { name: name.trim(), sku, category, price, stock, photo: photo ?? null }
  }

  return {
    'GET /products'({ query }) {
      const text = query.get('text')?.trim().toLowerCase() ?? ''
      const categories = query.getAll('categories')
      const [from, to] = query.getAll('added')
      const found = products.filter(
        ({ name, sku, category, added }) =>
          `${name} ${sku}`.toLowerCase().includes(text) &&
          (!categories.length || categories.includes(category)) &&
          (!from || added >= from) &&
          (!to || added <= to),
      )
      return pageOf(found, query)
    },

    async 'POST /products'(call) {
      const values = await read(call)
      products.unshift({ ...values, id: ++lastId, added: new Date().toISOString().slice(0, 10) })
      return products[0]
    },

    async 'PUT /products/:id'(call) {
      const values = await read(call)
      const product = products.find(({ id }) => `${id}` === call.id)
      if (product) return Object.assign(product, values)
      throw new Refusal(404, { '': call.say('This product was deleted', '该商品已被删除') })
    },

    'DELETE /products'({ query }) {
      const ids = query.getAll('ids')
      products.splice(0, Infinity, ...products.filter(({ id }) => !ids.includes(`${id}`)))
    },
  }
}
