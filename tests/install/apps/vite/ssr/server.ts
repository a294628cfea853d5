import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { renderToString } from 'vue/server-renderer'
import { makeApp } from './app'
import { localeOf } from './locales'

const page = readFileSync('dist/index.html', 'utf8')

createServer(async ({ url = '' }, response) => {
  response.setHeader('Content-Security-Policy', "default-src 'self'")
  if (/^\/assets\/[\w-]+\.(js|css)$/.test(url)) {
    response.setHeader('Content-Type', url.endsWith('.css') ? 'text/css' : 'text/javascript')
    return response.end(readFileSync(`dist${url}`))
  }
  const html = await renderToString(makeApp(localeOf(url)))
  response.setHeader('Content-Type', 'text/html; charset=utf-8')
  response.end(page.replace('<div id="app">', (tag) => tag + html))
}).listen(Number(process.env.PORT), '127.0.0.1')
