import { formatText, type Locale, type Text } from '@mortise/locale'
import { rules, schemaForm } from '@mortise/locale/texts'
import type { Values } from '@mortise/validator'
import { getPath, isRecord } from '@mortise/validator/values'
import { copy, isEmpty, isUnanswered, isUnsafeName } from '../core/data'
import { isVisible } from '../core/items'
import type { ConfigItem, FormConfig } from '../core/types'
import { branchOf, walk, type Judge, type Scene } from '../core/walk'
import { failuresOf, type Failure } from './failures'
import type { Graph } from './graph'
import { toLabel } from './spot'

type Key = keyof typeof rules | keyof typeof schemaForm

const KEYS: Record<string, Key> = {
  required: 'required',
  minLength: 'minLength',
  maxLength: 'maxLength',
  minimum: 'min',
  maximum: 'max',
  exclusiveMinimum: 'above',
  exclusiveMaximum: 'below',
  multipleOf: 'multiple',
  minItems: 'minItems',
  maxItems: 'maxItems',
  minProperties: 'minItems',
  maxProperties: 'maxItems',
  uniqueItems: 'unique',
  pattern: 'pattern',
  format: 'pattern',
  false: 'unexpected',
}
const FORMATS: Record<string, Key> = {
  email: 'email',
  uri: 'url',
  date: 'date',
  'date-time': 'date',
}

const nameOf = (path: readonly string[]): string => JSON.stringify(path)

/** What the page shows for some values. */
class Page {
  readonly items = new Map<string, ConfigItem>()
  readonly labels = new Map<string, string>()
  readonly hidden = new Set<string>()
  readonly branches = new Set<string>()
  /** The path of the select, for each discriminator that has no value yet. */
  readonly unchosen: string[][] = []

  constructor(scene: Scene) {
    walk(scene, (item, path) => {
      const name = nameOf(path)
      if (!isVisible(item, scene.values, path)) return !this.hidden.add(name)
      if (item.key === undefined) return
      this.items.set(name, item)
      if (item.label && !this.labels.has(name)) this.labels.set(name, item.label)
      if (item.type !== 'choice') return
      const branch = branchOf(item, path, scene)
      if (branch) this.branches.add(name + branch.schema)
      if (!item.discriminator) return
      const own = [...path, `${item.discriminator}`]
      this.labels.set(nameOf(own), `${item.discriminatorLabel}`)
      if (!branch) this.unchosen.push(own)
    })
  }
}

/** An app may start with blanks, or with values of hidden fields. Where the schema refuses one, it goes. */
function dropRefused(instance: Values, failures: Failure[], page: Page): boolean {
  return failures
    .map(({ path, keyword }) => {
      const at = keyword === 'required' ? path.slice(0, -1) : path
      const [parent, value, item] = [
        getPath(instance, at.slice(0, -1)),
        getPath(instance, at),
        page.items.get(nameOf(at)),
      ]
      if (!at.length || !isRecord(parent) || value === undefined) return false
      const isUnbegun = item?.optional && isRecord(value) && isEmpty(value)
      const isBlank = !!item?.key && isUnanswered(value) && !(Array.isArray(value) && item.value)
      if (item ? !isUnbegun && !isBlank : !page.hidden.has(nameOf(at))) return false
      if (item?.nullable && value !== null) parent[at.at(-1)!] = null
      else delete parent[at.at(-1)!]
      return true
    })
    .includes(true)
}

export function toJudge(config: FormConfig, graph: Graph, locale: () => Locale | undefined): Judge {
  const fits = (place: string, value: unknown): boolean =>
    graph.fits(graph.nodes[place] ?? false, JSON.parse(JSON.stringify(value)))

  function toIssue(
    { path, keyword, limit }: Failure,
    page: Page,
    instance: Values,
  ): { path: string[]; message: string } {
    const isBlank =
      keyword !== 'false' &&
      page.items.has(nameOf(path)) &&
      [null, ''].includes(getPath(instance, path) as string)
    const key = isBlank
      ? 'required'
      : (keyword === 'format' && FORMATS[`${limit}`]) || KEYS[keyword] || 'invalid'
    const texts: Record<string, Text | undefined> = {
      ...schemaForm,
      ...rules,
      ...locale()?.schemaForm,
      ...locale()?.rules,
    }
    const named = path.map(
      (_, at) =>
        page.labels.get(nameOf(path.slice(0, path.length - at))) ??
        (/^\d+$/.test(path.at(-1 - at)!) ? '' : toLabel(path.at(-1 - at)!)),
    )
    const label = named.find(Boolean) ?? formatText(texts.field!)
    const unsafe = path.findIndex(isUnsafeName)
    return {
      path: unsafe < 0 ? path : path.slice(0, unsafe),
      message: formatText(
        texts[key]!,
        { label, min: limit, max: limit, step: limit },
        locale()?.name,
      ),
    }
  }

  function judge(values: unknown, chosen?: Scene['chosen']): ReturnType<Judge['judge']> {
    const instance: Values = JSON.parse(JSON.stringify(copy(values)))
    if (graph.fits(graph.root, instance)) return { value: instance }
    const page = new Page({ config, values: instance, fits, chosen })
    let failures: Failure[]
    do
      failures = failuresOf(graph, instance, (node, path) =>
        page.branches.has(nameOf(path) + graph.placeOf(node)),
      )
    while (dropRefused(instance, failures, page))
    if (graph.fits(graph.root, instance)) return { value: instance }

    // Until a branch is chosen, that is all that can be asked.
    const isUnder = (own: string[], { path }: Failure): boolean =>
      own.slice(0, -1).every((key, at) => key === path[at]) &&
      !(path.length >= own.length && page.items.has(nameOf(path.slice(0, own.length))))
    const open = page.unchosen.filter((own) => failures.some((each) => isUnder(own, each)))
    const shown = [
      ...open.map((path) => ({
        path,
        keyword: getPath(instance, path) === undefined ? 'required' : 'enum',
        limit: undefined,
      })),
      ...failures.filter((each) => !open.some((own) => isUnder(own, each))),
    ]
    return {
      issues: (shown.length ? shown : [{ path: [], keyword: '', limit: undefined }]).map((each) =>
        toIssue(each, page, instance),
      ),
    }
  }

  return {
    '~standard': {
      version: 1,
      vendor: 'mortise',
      validate: (values: unknown) => judge(values),
    } as Judge['~standard'],
    fits,
    judge,
  }
}
