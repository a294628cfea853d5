import type { ObjectPlugin } from 'vue'

/** Makes `app.use(service)` offer it under a name. Vue would otherwise call the service itself. */
export const asPlugin = <Service extends object>(
  service: Service,
  name: string,
): Service & ObjectPlugin =>
  Object.assign<Service, ObjectPlugin>(service, {
    install: (app) => void (app.config.globalProperties[name] = service),
  })
