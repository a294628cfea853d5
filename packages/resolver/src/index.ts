import { packages } from './packages'

export interface MortiseResolverOptions {
  /** Imports through `@mortise/ui`, for an app that installs that in place of single packages. */
  ui?: boolean
  /** When false, you import the styles yourself. */
  importStyle?: boolean
}

/** The part of unplugin-vue-components' resolver type that this one fills. */
export interface ComponentResolver {
  type: 'component'
  resolve(name: string): { name: string; from: string; sideEffects?: string } | undefined
}

/** The same for a directive. */
export interface DirectiveResolver extends Omit<ComponentResolver, 'type'> {
  type: 'directive'
}

/**
 * With it, `<mt-input>` or `v-loading` in a template imports what it needs, styles included. The
 * unplugin takes one resolver for each kind, or a list; this is a list that also serves as its first.
 */
export function MortiseResolver({
  ui,
  importStyle = true,
}: MortiseResolverOptions = {}): ComponentResolver & [ComponentResolver, DirectiveResolver] {
  const resolve: ComponentResolver['resolve'] = (name) => {
    if (!Object.hasOwn(packages, name)) return undefined
    const [own, styled] = packages[name]
    const tag = name.replace(/\B[A-Z]/g, '-$&').toLowerCase()
    const style = ui ? `@mortise/ui/lib/${tag}/style` : `${own}/style`
    return {
      name,
      from: ui ? '@mortise/ui' : own,
      sideEffects: styled && importStyle ? style : undefined,
    }
  }
  const components: ComponentResolver = { type: 'component', resolve }
  const directives: DirectiveResolver = {
    type: 'directive',
    resolve: (name) => resolve(`v${name}`),
  }
  const both: [ComponentResolver, DirectiveResolver] = [components, directives]
  return Object.assign(both, components)
}

export default MortiseResolver
