import { parse, type SFCDescriptor } from '@vue/compiler-sfc'
import { autoImports, declare, importsOf, statement, type AutoImport } from './auto-imports'
import { needsOfCode } from './needs'
import { applyEdits, parseScript, scriptReferences, styleReferences } from './references'
import { templateReferences, type Edit, type Reference } from './references'
import { follow, linkTo, pathIn, read, slashed, type App } from './resolve'
import { globbed } from './glob'
import { isBoundToApp, langOf, noUses, plainCss, STYLESHEET, type Sheet, type Uses } from './styles'

/** One file, made independent of the app's aliases and plugins. */
export interface Portable extends Uses {
  content: Buffer
  /** With its styles compiled, where they need a preprocessor. */
  plain?: Buffer
}

interface Job extends Uses {
  app: App
  file: string
  path: string
}

const PREPROCESSORS: Record<string, string> = {
  scss: 'sass',
  sass: 'sass',
  less: 'less',
  styl: 'stylus',
  stylus: 'stylus',
}

/** Notes what a reference draws in, and gives its new spelling. */
async function take(job: Job, reference: Reference): Promise<string> {
  const { app, file, path } = job
  const { specifier } = reference
  if (reference.kind === 'glob') {
    const found = await globbed(app, specifier, file)
    if (!found) job.needs.add(`Whatever ${path} loads as "${specifier}".`)
    found?.files.forEach((each) => job.files.add(each))
    return found?.specifier ?? specifier
  }
  const target = await follow(app, reference, file)
  if (!target) return specifier
  if ('refused' in target) {
    job.needs.add(`"${specifier}" for ${path}: it ${target.refused}, and was not packed.`)
    return specifier
  }
  if ('package' in target) {
    job.packages.add(target.package)
    return target.specifier
  }
  job.files.add(target.file)
  const link = linkTo(path, pathIn(app, target.file)) + (specifier.match(/(?!^)[?#].*/) ?? '')
  // TypeScript refuses its own extensions in an import.
  return reference.kind === 'script' ? link.replace(/(\.d)?\.tsx?$/, '') : link
}

async function relink(job: Job, references: Reference[]): Promise<Edit[]> {
  const edits: Edit[] = []
  for (const each of references) {
    const { start, specifier } = each
    edits.push({ start, end: start + specifier.length, text: await take(job, each) })
  }
  return edits
}

async function added(job: Job, written: AutoImport[]): Promise<AutoImport[]> {
  const { server, compiled } = job.app
  const id = slashed(job.file)
  if (!compiled.has(id))
    await server.transformRequest(`/@fs/${id.replace(/^\//, '')}`).catch(() => {})
  const code = compiled.get(id) ?? ''
  needsOfCode(code).forEach((need) => job.needs.add(need))
  for (const name of Object.keys(server.config.define ?? {}))
    if (!name.startsWith('__VUE') && read(job.app, job.file).includes(name))
      job.needs.add(`The constant ${name}, in Vite's "define".`)
  const imports = autoImports(written, code)
  for (const each of imports)
    each.specifier = await take(job, { kind: 'script', specifier: each.specifier, start: 0 })
  return imports
}

/** A sheet as it is delivered, and as plain CSS. */
async function sheetOf(job: Job, sheet: Sheet): Promise<{ kept?: string; plain?: string }> {
  const compile = () => plainCss(job.app, sheet, job.path, job)
  if (isBoundToApp(job.app, sheet)) return { plain: await compile() }
  const kept = applyEdits(sheet.css, await relink(job, styleReferences(sheet.css)))
  if (!PREPROCESSORS[sheet.lang]) return { kept }
  job.packages.add(PREPROCESSORS[sheet.lang])
  return { kept, plain: await compile() }
}

async function component(job: Job, code: string, sfc: SFCDescriptor): Promise<string[]> {
  const scripts = [sfc.script, sfc.scriptSetup].filter((block) => !!block)
  const linked = [...code.matchAll(/^<(?:script|style|template)\b[^>]*\ssrc=["']([^"']+)/dgm)]
  const edits = await relink(job, [
    ...scripts.flatMap((each) => scriptReferences(each.content, each.lang, each.loc.start.offset)),
    ...templateReferences(sfc.template?.ast?.children),
    ...linked.map((each) => ({
      kind: 'asset' as const,
      specifier: each[1],
      start: each.indices![1]![0],
    })),
  ])
  const written = scripts.flatMap((each) => importsOf(parseScript(each.content, each.lang)))
  edits.push(...declare(sfc, await added(job, written)))
  // Vue's compiler needs it to follow an imported type.
  if (/define(Props|Emits)<\s*[A-Z]/.test(code) && written.length) job.packages.add('typescript')
  const plainEdits = [...edits]
  for (const { content, lang = 'css', loc, src } of sfc.styles) {
    if (src) continue
    const { kept, plain } = await sheetOf(job, { css: content, lang, file: job.file })
    const start = code.lastIndexOf('<style', loc.start.offset)
    const tag = code.slice(start, loc.start.offset)
    const edit = (text: string) => ({ start, end: loc.end.offset, text })
    const asPlain = edit(tag.replace(/\slang=["']?\w+["']?/, '') + (plain ?? kept))
    edits.push(kept === undefined ? asPlain : edit(tag + kept))
    plainEdits.push(asPlain)
  }
  return [applyEdits(code, edits), applyEdits(code, plainEdits)]
}

async function script(job: Job, code: string): Promise<string[]> {
  const lang = langOf(job.file)
  const edits = await relink(job, scriptReferences(code, lang))
  const isTypes = job.file.endsWith('.d.ts')
  const imports = isTypes ? [] : await added(job, importsOf(parseScript(code, lang)))
  return [imports.map(statement).join('') + applyEdits(code, edits)]
}

async function stylesheet(job: Job, css: string): Promise<string[]> {
  const sheet = { css, lang: langOf(job.file), file: job.file }
  const { kept, plain } = await sheetOf(job, sheet).catch(async (error) => {
    // A partial may lean on the variables of the sheet that imports it, which is compiled whole.
    if (!PREPROCESSORS[sheet.lang]) throw error
    return { kept: applyEdits(css, await relink(job, styleReferences(css))), plain: undefined }
  })
  return [kept ?? plain!, plain ?? kept!]
}

export async function portable(app: App, file: string): Promise<Portable> {
  const uses = noUses()
  const job = { ...uses, app, file, path: pathIn(app, file) }
  const bytes = read(app, file)
  const code = bytes.toString()
  let texts: string[]
  if (file.endsWith('.vue')) texts = await component(job, code, parse(code).descriptor)
  else if (/\.[cm]?[jt]sx?$/.test(file)) texts = await script(job, code)
  else if (STYLESHEET.test(file)) texts = await stylesheet(job, code)
  else return { ...uses, content: bytes }
  const [text, plain = text] = texts
  return {
    ...uses,
    content: Buffer.from(text),
    plain: plain === text ? undefined : Buffer.from(plain),
  }
}
