import { parse as parseVue } from '@vue/compiler-sfc'
import type { CssSyntaxError, Root } from 'postcss'
import { isElementPath } from '../names'
import type { Source } from '../source'
import { AppFile } from './app-file'
import { nameOf, parseCode, parseValue } from './ast'
import { readRenderCalls } from './render'
import { parseSheet } from './sheet'
import { readTemplate } from './template'

function readNames(file: AppFile): void {
  const declares = /^(VariableDeclarator|(Function|Class|TSTypeAlias|TSInterface)Declaration)$/
  for (const node of file.nodes) {
    if (node.type === 'ImportDeclaration') {
      file.imports.push(node)
      for (const each of node.specifiers) {
        if (isElementPath(node.source.value) && each.type === 'ImportSpecifier')
          file.imported.set(each.local.name, nameOf(each.imported) ?? '')
        else file.ownNames.add(each.local.name)
      }
    } else if (node.type === 'ObjectPattern') {
      for (const each of node.properties)
        if (each.type === 'ObjectProperty') file.ownNames.add(nameOf(each.value) ?? '')
    } else if (declares.test(node.type) && 'id' in node) file.ownNames.add(nameOf(node.id) ?? '')
  }
}

function readSheet(file: AppFile, text: string, offset: number, language: string): void {
  if (!/el-|element-plus/.test(text)) return
  let root: Root | undefined
  try {
    root = parseSheet(text, language)
  } catch (error) {
    // PostCSS counts from the start of its block.
    const { message, input } = error as CssSyntaxError
    throw Object.assign(new Error(message), { pos: offset + (input?.offset ?? 0) })
  }
  if (root) return void file.sheets.push({ root, offset })
  for (const { 0: found, index } of text.matchAll(/(\.|--)el-[\w-]+|element-plus\/\S+/g))
    file.source.note(
      offset + index,
      'edit',
      found,
      `The tool reads no ${language}. Move it by hand`,
    )
}

function readVue(file: AppFile): void {
  const { descriptor, errors } = parseVue(file.source.text, {
    sourceMap: false,
    templateParseOptions: { prefixIdentifiers: false },
  })
  if (errors.length) throw errors[0]
  const { script, scriptSetup, styles, template } = descriptor
  for (const block of [script, scriptSetup]) {
    if (block) file.addNodes(parseCode(block.content, block.loc.start.offset, block.lang ?? 'js'))
  }
  readNames(file)
  readRenderCalls(file)
  for (const { content, loc, lang } of styles)
    readSheet(file, content, loc.start.offset, lang ?? 'css')
  if (!template?.ast) return
  if ((template.lang ?? 'html') !== 'html') throw new Error(`Its template is in ${template.lang}`)
  file.template = { start: template.loc.start.offset, end: template.loc.end.offset }
  readTemplate(file, template.ast)
}

/** Throws where it cannot be parsed. */
export function readFile(source: Source): AppFile {
  const file = new AppFile(source)
  const extension = /\.(d\.ts|\w+)$/.exec(source.path)![1]
  if (extension === 'vue') readVue(file)
  else if (extension === 'json') file.addNodes(parseValue(source.text, 0))
  else if (extension === 'html') {
    if (/<el-|element-plus[@/]/.test(source.text)) throw new Error('It is an HTML page')
  } else if (/[jt]sx?$/.test(extension)) {
    file.addNodes(parseCode(source.text, 0, extension))
    readNames(file)
    readRenderCalls(file)
  } else readSheet(file, source.text, 0, extension)
  return file
}
