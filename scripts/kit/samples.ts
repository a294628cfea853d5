// Reads the samples of the Kit story, each as a file of its own that an app could paste.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { NodeTypes, type ElementNode, type TemplateChildNode } from '@vue/compiler-dom'
import { parse } from '@vue/compiler-sfc'
import { bundled, componentNames, findPackages, type WorkspacePackage } from '../workspace'

export interface Sample {
  /** Such as `Button/Primary`. Its first part names the package. */
  name: string
  pkg: WorkspacePackage
  /** Its story's place in Storybook. */
  group: string
  storyId: string
  code: string
}

const STORY = 'packages/ui/stories/Kit.vue'
const SHOWN =
  /^(label|title|hint|header|description|active-text|aria-label|(start-|end-)?placeholder)$/

/** Where the texts of some markup stand. An `aria-label` counts only where it repeats one that shows. */
function textsIn(node: TemplateChildNode): { at: number; text: string; shows: boolean }[] {
  if (node.type === NodeTypes.TEXT) {
    const text = node.loc.source.trim()
    return text
      ? [{ at: node.loc.start.offset + node.loc.source.indexOf(text), text, shows: true }]
      : []
  }
  if (node.type !== NodeTypes.ELEMENT) return []
  const own = node.props.flatMap((prop) =>
    prop.type === NodeTypes.ATTRIBUTE && prop.value && SHOWN.test(prop.name)
      ? {
          at: prop.value.loc.start.offset + 1,
          text: prop.value.content,
          shows: prop.name !== 'aria-label',
        }
      : [],
  )
  return [...own, ...node.children.flatMap(textsIn)]
}

/** Each text becomes a placeholder for the kit's layer of that name. */
function markupOf({ children }: ElementNode, source: string): string {
  const [start, end] = [children[0].loc.start, children.at(-1)!.loc.end]
  const texts = children.flatMap(textsIn)
  let markup = source.slice(0, end.offset)
  for (const { at, text } of texts.toReversed()) {
    if (texts.some((each) => each.shows && each.text === text))
      markup = `${markup.slice(0, at)}\${${text}:${text}}${markup.slice(at + text.length)}`
  }
  return `  ${markup.slice(start.offset).replaceAll('\n    ', '\n')}`
}

function storyOf({ dir }: WorkspacePackage): Pick<Sample, 'group' | 'storyId'> {
  const [file] = readdirSync(join(dir, 'stories')).filter((each) => each.endsWith('.stories.ts'))
  const text = readFileSync(join(dir, 'stories', file), 'utf8')
  const [, title] = /\btitle: '([^']+)'/.exec(text)!
  const storyId = /\bid: '([^']+)'/.exec(text)?.[1] ?? title.toLowerCase().replace(/\W+/g, '-')
  return { group: title.split('/')[0], storyId }
}

export function readSamples(): Sample[] {
  const source = readFileSync(STORY, 'utf8')
  const { template, scriptSetup } = parse(source).descriptor
  const statements = scriptSetup!.content.match(/^const [^]*?(?=\n(?:const |$(?![^])))/gm)!
  const packages = bundled(findPackages())

  return (template!.ast!.children[0] as ElementNode).children.map((node) => {
    const [, name] = /data-sample="([^"]+)"/.exec(node.loc.source)!
    const markup = markupOf(node as ElementNode, source)
    const bound = markup.match(/\s(?:v-model[\w:-]*|[:@][\w-]+)="[^"]*"|\s:\w+(?![\w=-])/g) ?? []
    const words = new Set(
      bound.flatMap((each) =>
        each
          .split('=')
          .at(each.includes('=') ? 1 : 0)!
          .match(/\w+/g),
      ),
    )
    const state = statements.filter((each) => words.has(/\w+(?= =)/.exec(each)![0]))
    const tags = new Set(markup.match(/(?<=<)Mt\w+/g))
    const imports = packages.flatMap((each) => {
      const used = componentNames(each).filter((tag) => tags.has(tag))
      const from = each.manifest.name
      return used.length
        ? [`import { ${used.join(', ')} } from '${from}'`, `import '${from}/style'`]
        : []
    })
    const ofVue = ['reactive', 'ref'].filter((each) =>
      state.some((line) => line.includes(`= ${each}`)),
    )
    if (ofVue.length) imports.push(`import { ${ofVue.join(', ')} } from 'vue'`)

    const script = [imports, state].flatMap((lines) => lines.join('\n') || []).join('\n\n')
    const id = name.split('/')[0].toLowerCase().replaceAll(' ', '-')
    const pkg = packages.find((each) => each.id === id)
    if (!pkg) throw new Error(`${STORY} has the sample "${name}", but there is no package "${id}"`)
    const code = `<script setup lang="ts">\n${script}\n</script>\n\n<template>\n${markup}\n</template>`
    return { name, pkg, ...storyOf(pkg), code }
  })
}
