import type { App, Component } from 'vue'

export type Installable<T> = T & { install(app: App): void }

/** Lets `app.use(component)` register the component, and its parts, under their names. */
export function withInstall<T>(component: T, ...parts: unknown[]): Installable<T> {
  return Object.assign(component as T & object, {
    install(app: App): void {
      for (const each of [component, ...parts] as (Component & { name: string })[]) {
        if (app.component(each.name) !== each) app.component(each.name, each)
      }
    },
  })
}
