import { watch } from 'vue'
import { createRouter, createWebHistory, type RouteLocationRaw } from 'vue-router'
import { api, user } from './api'

declare module 'vue-router' {
  interface RouteMeta {
    /** The text for the breadcrumb and the window's title. */
    title?: 'signIn' | 'products' | 'orders' | 'newOrder'
  }
}

export const router = createRouter({
  history: createWebHistory(),
  routes: [
    { path: '/sign-in', component: () => import('./pages/SignIn.vue'), meta: { title: 'signIn' } },
    {
      path: '/',
      component: () => import('./parts/Shell.vue'),
      redirect: '/products',
      children: [
        {
          path: 'products',
          component: () => import('./pages/Products.vue'),
          meta: { title: 'products' },
        },
        {
          path: 'orders',
          meta: { title: 'orders' },
          children: [
            { path: '', component: () => import('./pages/Orders.vue') },
            {
              path: 'new',
              component: () => import('./pages/NewOrder.vue'),
              meta: { title: 'newOrder' },
            },
          ],
        },
      ],
    },
    { path: '/:unknown(.*)', redirect: '/' },
  ],
})

const signIn = (next: string): RouteLocationRaw => ({ path: '/sign-in', query: { next } })

router.beforeEach(async (to) => {
  if (user.value === undefined)
    user.value = await api<string | null>('GET', '/session').catch(() => null)
  if (!user.value && to.path !== '/sign-in') return signIn(to.fullPath)
})

// After signing out, or when the server has forgotten the session.
watch(user, (now, before) => {
  if (before && !now) router.push(signIn(router.currentRoute.value.fullPath))
})
