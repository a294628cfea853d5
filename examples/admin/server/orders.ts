import { orderRules, type Order, type Product } from '../shared/model.js'
import { pageOf, readValid, Refusal, type Routes } from './http.js'

interface Placed extends Pick<Order, 'customer' | 'due'> {
  lines: { productId: number; quantity: number }[]
}

export function orderRoutes(orders: Order[], products: Product[]): Routes {
  return {
    'GET /orders': ({ query }) => pageOf(orders, query),

    async 'POST /orders'(call) {
      const { customer, due, lines } = await readValid<Placed>(call, orderRules)
      const order = { id: orders[0].id + 1, customer, due, items: 0, total: 0 }
      const errors: Record<string, string> = {}
      // Two lines may draw on one product.
      const stock = new Map<Product, number>()

      for (const [at, { productId, quantity }] of lines.entries()) {
        const product = products.find(({ id }) => id === productId)
        if (!product) {
          errors[`lines.${at}.productId`] = call.say('This product was deleted', '该商品已被删除')
          continue
        }
        const left = stock.get(product) ?? product.stock
        if (quantity > left)
          errors[`lines.${at}.quantity`] = call.say(`Only ${left} in stock`, `库存仅剩 ${left}`)
        else stock.set(product, left - quantity)
        order.items += quantity
        order.total += quantity * product.price
      }

      if (Object.keys(errors).length) throw new Refusal(422, errors)
      for (const [product, left] of stock) product.stock = left
      orders.unshift(order)
      return order
    },
  }
}
