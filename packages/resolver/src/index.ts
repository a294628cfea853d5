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

/** With it, `<mt-input>` in a template imports `MtInput` and its styles. */
export function MortiseResolver({
  ui,
  importStyle = true,
}: MortiseResolverOptions = {}): ComponentResolver {
  return {
    type: 'component',
    resolve(name) {
      if (!Object.hasOwn(packages, name)) return undefined
      const [own, styled] = packages[name]
      const tag = name.replace(/\B[A-Z]/g, '-$&').toLowerCase()
      const style = ui ? `@mortise/ui/lib/${tag}/style` : `${own}/style`
      return {
        name,
        from: ui ? '@mortise/ui' : own,
        sideEffects: styled && importStyle ? style : undefined,
      }
    },
  }
}

export default MortiseResolver
