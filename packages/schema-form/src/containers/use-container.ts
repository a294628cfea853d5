import { schemaForm as english } from '@mortise/locale/texts'
import { useTexts } from '@mortise/utils'
import type { Rule } from '@mortise/validator'
import { getPath } from '@mortise/validator/values'
import { computed, type ComputedRef } from 'vue'
import { useSchemaContext, type ContainerProps, type SchemaContext } from '../context'
import { rulesOf } from '../core/rules'

interface Container {
  context: SchemaContext
  t(key: keyof typeof english, params?: Record<string, unknown>): string
  value: ComputedRef<unknown>
  rules: ComputedRef<Rule[]>
  /** For the `disabled` of its buttons, which otherwise follow the form. */
  off(also?: boolean): true | undefined
}

export function useContainer(props: ContainerProps): Container {
  const context = useSchemaContext()
  return {
    context,
    t: useTexts('schemaForm', english),
    value: computed(() => getPath(context.model, props.path)),
    rules: computed(() =>
      props.disabled
        ? []
        : rulesOf(props.item, props.path, {
            request: context.props.request,
            sparse: context.scene().config.sparse,
          }),
    ),
    off: (also = false) => also || props.disabled || props.item.readonly || undefined,
  }
}

export const focusIn = (root: Element | null | undefined): void =>
  root?.querySelector<HTMLElement>(':enabled:not(fieldset)')?.focus()
