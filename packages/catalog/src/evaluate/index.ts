import type { Look } from '@mortise/design'
import { candidatesOf, CLOSE, createMatcher, type Stored } from '../match'
import type { Entry } from '../types'
import { fourSteps, sizeAlone } from './baselines'
import { readQuestions, type Question } from './labels'

export interface Evaluation {
  components: number
  labels: number
  methods: Record<string, { top1: number; top5: number }>
  /** Of the labels with a right answer, and of those with none, the share where something was close. */
  close: { known: number; unknown: number | null }
  /** Where the right component was not first. A rank of 0 is past the fiftieth. */
  misses: { title: string; rank: number; first?: string }[]
}

const shareOf = (all: boolean[]): number =>
  Math.round((all.filter(Boolean).length / all.length) * 100) / 100

const rankIn = (ranking: Entry[], { components, project }: Question): number =>
  1 +
  ranking.findIndex(
    (each) => components.includes(each.name) && (!project || each.project === project),
  )

/** A look holds no names and no words, so no method can see them. */
export function evaluate(folder: string, stored: Stored<Entry>[]): Evaluation {
  const questions = readQuestions(folder)
  const known = questions.filter(({ components }) => components.length)
  const unknown = questions.filter(({ components }) => !components.length)
  const matcher = createMatcher(stored.flatMap(candidatesOf))
  const by = (score: (a: Look, b: Look) => number) => (look: Look) =>
    stored
      .map(({ item, looks }) => ({
        item,
        score: Math.max(...looks.map((each) => score(look, each))),
      }))
      .sort((a, b) => b.score - a.score)
  const catalogue = (look: Look) => matcher.rank(look, { limit: 50 })
  const methods = { catalogue, 'four steps': by(fourSteps), 'size alone': by(sizeAlone) }

  const outcomesOf = (method: (typeof methods)['four steps']) =>
    known.map((question) => {
      const ranking = method(question.look).map(({ item }) => item)
      return { title: question.title, rank: rankIn(ranking, question), first: ranking[0]?.name }
    })
  const closeAmong = (some: Question[]): number =>
    shareOf(some.map(({ look }) => catalogue(look)[0]?.score >= CLOSE))

  return {
    components: stored.length,
    labels: known.length,
    methods: Object.fromEntries(
      Object.entries(methods).map(([name, method]) => {
        const outcomes = outcomesOf(method)
        const within = (most: number): number =>
          shareOf(outcomes.map(({ rank }) => rank > 0 && rank <= most))
        return [name, { top1: within(1), top5: within(5) }]
      }),
    ),
    close: { known: closeAmong(known), unknown: unknown.length ? closeAmong(unknown) : null },
    misses: outcomesOf(catalogue).filter(({ rank }) => rank !== 1),
  }
}
