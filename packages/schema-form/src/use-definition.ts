import { useApp } from '@mortise/utils'
import { computed, watch, type ComputedRef } from 'vue'
import { isEqual } from './core/data'
import { ConfigError, toLine } from './core/error'
import { toDrawn } from './core/items'
import { HINT } from './core/notices'
import { parseConfig } from './core/parse'
import type { ConfigNotice, FormConfig } from './core/types'
import type { SchemaFormProps } from './types'

interface Reading {
  config?: FormConfig
  problem?: ConfigError
  notices: ConfigNotice[]
}

export function useDefinition(
  props: SchemaFormProps,
  onProblem: (problem: ConfigError) => void,
  onNotice: (notice: ConfigNotice) => void,
): {
  definition: ComputedRef<FormConfig | undefined>
  problem: ComputedRef<ConfigError | undefined>
} {
  const scope = useApp()

  const reading = computed<Reading>((previous) => {
    const notices: ConfigNotice[] = []
    if (props.config == null) return { notices }
    const { controls, lists = {}, request } = props
    try {
      const options = {
        controls,
        scope,
        lists,
        requests: !!request,
        onNotice: (each: ConfigNotice) => notices.push(each),
      }
      // A copy, so that an edit in place is checked before it is drawn. An equal one draws nothing.
      const config = toDrawn(parseConfig(props.config, options), controls)
      return previous && isEqual(previous.config, config) ? previous : { config, notices }
    } catch (problem) {
      if (!(problem instanceof ConfigError)) throw problem
      return previous?.problem?.message === problem.message ? previous : { problem, notices }
    }
  })

  watch(
    reading,
    ({ problem, notices }) => {
      if (problem) onProblem(problem)
      for (const notice of notices) {
        onNotice(notice)
        if (process.env.NODE_ENV !== 'production' && notice.reason.includes(HINT))
          console.warn(`[Mortise] MtSchemaForm: ${toLine(notice)}`)
      }
    },
    { immediate: true },
  )

  return {
    definition: computed(() => reading.value.config),
    problem: computed(() => reading.value.problem),
  }
}
