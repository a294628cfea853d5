// Calls of ElMessage, ElMessageBox, ElNotification and ElLoading.
import type { CallExpression, Node, ObjectExpression } from '@babel/types'
import { elementName } from '../names'
import type { AppFile } from '../read/app-file'
import { calledName, isCall, keyOf, memberOf, nameOf, objectIn, parentOf } from '../read/ast'
import { itemsOf } from '../read/render'
import { listOf, SERVICES } from '../table'
import { closeGaps } from './gaps'
import { statementLike } from './statement'

const AS_HTML = 'dangerouslyUseHTMLString'
const needingH = new WeakSet<AppFile>()

function messageOf({ arguments: [first] }: CallExpression): Node | undefined {
  const property = objectIn(first)?.properties.find((each) => keyOf(each) === 'message')
  if (!objectIn(first)) return first
  return property?.type === 'ObjectProperty' && !property.shorthand ? property.value : undefined
}

/** Options that the file keeps in a constant, where only one has that name. */
function objectNamed(file: AppFile, node: Node): ObjectExpression | undefined {
  const name = nameOf(node)
  if (!name) return undefined
  const found = file.nodes.filter(
    (each) => each.type === 'VariableDeclarator' && nameOf(each.id) === name,
  )
  const [only] = found
  return found.length === 1 && only.type === 'VariableDeclarator'
    ? objectIn(only.init ?? undefined)
    : undefined
}

const hasVuesH = (file: AppFile): boolean =>
  file.imports.some((node) =>
    /[{,]\s*h\s*[,}][^]*["']vue["']/.test(file.source.text.slice(node.start!, node.end!)),
  )

/** Mortise shows text as text, so HTML that the app asked for becomes a node of its own making. */
function keepHtml(file: AppFile, message: Node): boolean {
  if (file.isInTemplate(message) || (file.ownNames.has('h') && !hasVuesH(file))) return false
  file.source.insert(message.start!, "h('div', { innerHTML: ")
  file.source.insert(message.end!, ' })')
  if (!file.ownNames.has('h')) needingH.add(file)
  return true
}

export function importH(file: AppFile): void {
  if (!needingH.has(file)) return
  const { source, nodes } = file
  const first = file.imports[0] ?? nodes[1]
  source.insert(
    first.start!,
    statementLike(source, file.imports[0], "import { h } from 'vue'") + source.newline,
  )
}

export function rewriteCall(file: AppFile, node: Node, service: string, calledAs?: string): void {
  const { source } = file
  const [name, gaps] = [calledAs ?? elementName(service), SERVICES[service]]
  const access = memberOf(parentOf(node))
  const [callee, member] = access?.object === node ? [parentOf(node), access.name] : [node]
  if (member && !listOf(`${gaps.members} call apply bind`).includes(member))
    source.note(
      node.start!,
      'edit',
      `${name}.${member}`,
      `It offers ${listOf(gaps.members).join(', ')}`,
    )
  const call = parentOf(callee)
  if (!isCall(call) || call.callee !== callee) return

  const options = call.arguments.flatMap((each) =>
    itemsOf(source, objectIn(each) ?? objectNamed(file, each), (key) => key),
  )
  const [message, html] = [messageOf(call), options.find((each) => each.name === AS_HTML)]
  const isKept =
    html?.text === 'true' && service !== 'message' && message && keepHtml(file, message)
  if (isKept) html.remove()
  const warning = options.find(
    (each) => each.name === 'type' && /^(warning|error)$/.test(each.text ?? ''),
  )
  if (warning && service === 'message-box' && member !== 'alert' && member !== 'prompt')
    source.note(
      warning.start,
      'check',
      `${name} type`,
      'Focus starts on Cancel, so Enter no longer confirms',
    )
  closeGaps(
    source,
    name,
    gaps,
    options.filter((each) => !isKept || each !== html),
  )
  if (
    service === 'message' &&
    message &&
    (calledName(message) === 'h' || /^JSX|Function/.test(message.type))
  )
    source.note(
      message.start!,
      'edit',
      `${name} with a node`,
      'A message is text. MtNotification takes a node',
    )
}
