// A stand-in for your back end. It keeps everything in memory, and has one fixed account.
import { randomUUID } from 'node:crypto'
import type { IncomingMessage, RequestListener } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { readValid, Refusal, type Call, type Routes } from './http.js'
import { orderRoutes } from './orders.js'
import { photoRoutes } from './photos.js'
import { productRoutes } from './products.js'
import { seedOrders, seedProducts } from './seed.js'

/** Long enough to see the loading states. */
const DELAY = 200

const tokenOf = ({ headers }: IncomingMessage): string =>
  headers.cookie?.match(/(?:^|; )admin-session=([\w-]+)/)?.[1] ?? ''

export function createApi(): RequestListener {
  const products = seedProducts()
  const sessions = new Map<string, { user: string; failNext?: boolean }>()

  const routes: Routes = {
    ...productRoutes(products),
    ...orderRoutes(seedOrders(), products),
    ...photoRoutes(),
    'GET /session': ({ request }) => sessions.get(tokenOf(request))?.user,
    'DELETE /session': ({ request }) => void sessions.delete(tokenOf(request)),
    async 'POST /session'(call) {
      const { user, password } = await readValid<Record<string, unknown>>(call, {})
      if (user !== 'admin' || password !== 'mortise')
        throw new Refusal(422, { '': call.say('Wrong user name or password', '用户名或密码错误') })
      const token = randomUUID()
      sessions.set(token, { user })
      const cookie = `admin-session=${token}; Path=/api; HttpOnly; SameSite=Strict`
      return Response.json(user, { headers: { 'set-cookie': cookie } })
    },
    'POST /fail-next': ({ request }) => (sessions.get(tokenOf(request))!.failNext = true),
  }

  async function answer(request: IncomingMessage): Promise<Response> {
    const { pathname, searchParams: query } = new URL(request.url!, 'http://localhost')
    const [, name, id = ''] = pathname.split('/')
    const isChinese = request.headers['accept-language']?.startsWith('zh')
    const say: Call['say'] = (english, chinese) => (isChinese ? chinese : english)

    const route = routes[`${request.method} /${name}${id && '/:id'}`]
    if (!route) throw new Refusal(404, { '': say('No such address', '地址不存在') })
    const session = sessions.get(tokenOf(request))
    if (!session && name !== 'session')
      throw new Refusal(401, { '': say('Sign in again', '请重新登录') })
    if (session?.failNext) {
      session.failNext = false
      throw new Refusal(503, { '': say('The server is unavailable', '服务器暂时不可用') })
    }
    const result = await route({ id, query, request, say })
    return result instanceof Response ? result : Response.json(result ?? null)
  }

  function refuse(error: unknown): Response {
    if (error instanceof Refusal) return Response.json(error, { status: error.status })
    console.error(error)
    return new Response(null, { status: 500 })
  }

  return async (request, response) => {
    const [reply] = await Promise.all([answer(request).catch(refuse), sleep(DELAY)])
    // Drops what is left of a refused body, so that the connection can be used again.
    request.resume()
    response.writeHead(reply.status, Object.fromEntries(reply.headers))
    response.end(Buffer.from(await reply.arrayBuffer()))
  }
}
