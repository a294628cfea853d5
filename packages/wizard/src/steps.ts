import { Fragment, type VNode } from 'vue'
import type { WizardStepProps } from './types'

export interface Step extends Required<Pick<WizardStepProps, 'name' | 'title' | 'optional'>> {
  description?: string
  node: VNode
}

function collect(nodes: VNode[]): Step[] {
  return nodes.flatMap((node): Step[] => {
    if (node.type === Fragment) return collect(node.children as VNode[])
    if (typeof node.type === 'symbol') return []
    if ((node.type as { name?: string }).name !== 'MtWizardStep') {
      throw new Error('[Mortise] MtWizard takes only MtWizardStep as direct children')
    }
    const { title, name = title, description, optional } = node.props ?? {}
    return [{ name, title, description, optional: optional === '' || !!optional, node }]
  })
}

/** The steps are read before they mount, so that the list above them is in server HTML. */
export function readSteps(nodes: VNode[] = []): Step[] {
  const steps = collect(nodes)
  const twice = steps.find(({ name }, at) => steps.findIndex((other) => other.name === name) < at)
  if (twice) throw new Error(`[Mortise] Two steps of MtWizard are named "${twice.name}"`)
  return steps
}
