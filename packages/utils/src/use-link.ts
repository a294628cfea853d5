// Follows vue-router through the app's global properties, so that no package depends on it.
import { computed } from 'vue'
import { useApp } from './vue-internals'

/** A path, or an object such as `{ name, params }`, as vue-router takes it. */
export type RouteTarget = string | object

interface Route {
  path: string
  fullPath: string
}

interface Routing {
  $route?: Route
  $router?: {
    resolve(to: RouteTarget): Route & { href: string }
    push(to: RouteTarget): Promise<unknown>
    replace(to: RouteTarget): Promise<unknown>
  }
}

export interface LinkSource {
  to?: RouteTarget
  href?: string
  target?: string
  replace?: boolean
}

export interface Link {
  href(): string | undefined
  /** Where it leads, if the router is to go there. */
  route(): Route | undefined
  currentRoute(): Route | undefined
  /** The click is for the browser, to open another tab or window. */
  opensElsewhere(event: MouseEvent): boolean
  /** Hands a plain click to the router, and gives what that answers. */
  follow(event: MouseEvent): Promise<unknown> | undefined
}

const isExternal = (to: RouteTarget): boolean =>
  typeof to === 'string' && /^([a-z][a-z\d+.-]*:|\/\/)/i.test(to)

export function useLink(source: () => LinkSource): Link {
  const routing = (useApp()?.config.globalProperties ?? {}) as Routing
  const route = computed(() => {
    const { to, href } = source()
    if (!to || href || isExternal(to)) return undefined
    try {
      return routing.$router?.resolve(to)
    } catch (error) {
      // A route that is added only after sign-in must not take the whole menu down.
      if (process.env.NODE_ENV !== 'production')
        console.warn(`[Mortise] A link leads nowhere. ${error}`)
      return undefined
    }
  })

  function href(): string | undefined {
    const { to, href: given } = source()
    const path = typeof to === 'string' ? to : (to as Partial<Route> | undefined)?.path
    return given || route.value?.href || path || undefined
  }

  function opensElsewhere({ button, ctrlKey, metaKey, shiftKey, altKey }: MouseEvent): boolean {
    const isModified = !!button || ctrlKey || metaKey || shiftKey || altKey
    return !!href() && (isModified || (source().target || '_self') !== '_self')
  }

  return {
    href,
    route: () => route.value,
    currentRoute: () => routing.$route,
    opensElsewhere,
    follow(event) {
      if (!route.value || event.defaultPrevented || opensElsewhere(event)) return undefined
      event.preventDefault()
      const { to, replace } = source()
      const result = routing.$router![replace ? 'replace' : 'push'](to!)
      // The router reports its own failures.
      result.catch(() => {})
      return result
    },
  }
}
