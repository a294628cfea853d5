import { Fragment, type VNode } from 'vue'
import type { WizardStepProps } from './types'

interface WrittenStep extends Required<Pick<WizardStepProps, 'name' | 'title' | 'optional'>> {
  description?: string
  node: VNode
  /** The keys, or else the positions, that lead to it in the slot. */
  place: string
  /** It has a key that is more than its position. */
  keyed: boolean
}

export interface Step extends WrittenStep {
  /** Stays the same from one render to the next, whatever becomes of the title. */
  id: symbol
}

function collect(nodes: VNode[], parent = { place: '', keyed: false }): WrittenStep[] {
  return nodes.flatMap((node, at): WrittenStep[] => {
    const place = `${parent.place}/${node.key === null ? `#${at}` : String(node.key)}`
    const keyed = node.key === null ? parent.keyed : node.key !== at
    if (node.type === Fragment) return collect(node.children as VNode[], { place, keyed })
    if (typeof node.type === 'symbol') return []
    if ((node.type as { name?: string }).name !== 'MtWizardStep') {
      throw new Error('[Mortise] MtWizard takes only MtWizardStep as direct children')
    }
    const { title, name = title, description, optional } = node.props ?? {}
    const isOptional = optional === '' || !!optional
    return [{ name, title, description, optional: isOptional, node, place, keyed }]
  })
}

const hasOwnName = ({ node }: WrittenStep): boolean => node.props?.name !== undefined

function refuseTwins(steps: WrittenStep[]): void {
  const names = steps.filter(hasOwnName).map(({ name }) => name)
  const twice = names.find((name, at) => names.indexOf(name) < at)
  if (twice) throw new Error(`[Mortise] Two steps of MtWizard are named "${twice}"`)
}

type Likeness = (step: WrittenStep, old: WrittenStep) => boolean

const samePlace: Likeness = (step, old) => !hasOwnName(step) && step.place === old.place
const sameName: Likeness = (step, old) => step.name === old.name

/** The signs that a step is one of the last render, surest first. */
const LIKENESSES: Likeness[] = [
  (step, old) => samePlace(step, old) && (step.keyed || sameName(step, old)),
  sameName,
  samePlace,
]

function identify(steps: WrittenStep[], previous: Step[]): Step[] {
  const unclaimed = new Set(previous)
  const ids = new Map<WrittenStep, symbol>()
  for (const isAlike of LIKENESSES) {
    for (const step of steps.filter((each) => !ids.has(each))) {
      const match = [...unclaimed].find((old) => isAlike(step, old))
      if (!match) continue
      unclaimed.delete(match)
      ids.set(step, match.id)
    }
  }
  return steps.map((step) => ({ ...step, id: ids.get(step) ?? Symbol() }))
}

/** The steps are read before they mount, so that the list above them is in server HTML. */
export function createStepReader(): (nodes?: VNode[]) => Step[] {
  let previous: Step[] = []
  return (nodes = []) => {
    const steps = collect(nodes)
    refuseTwins(steps)
    return (previous = identify(steps, previous))
  }
}
