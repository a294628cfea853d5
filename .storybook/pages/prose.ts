import { AnchorMdx, CodeOrSourceMdx, HeadersMdx, Markdown } from '@storybook/addon-docs/blocks'
import { createElement as h, type ComponentProps, type MouseEvent, type ReactNode } from 'react'
import { follow, loadPages } from '../contents'
import './prose.css'

const pages = await loadPages()
const images = import.meta.glob<string>('../../docs/images/**', {
  query: '?url',
  import: 'default',
  eager: true,
})

const LANGUAGES: Record<string, string> = { vue: 'html', sh: 'bash', ts: 'typescript', js: 'jsx' }

const pageOf = (path: string) => pages.find(({ source }) => source === path)
const isRelative = (href: string) => !/^(#|\w+:)/.test(href)

/** As on GitHub, so that one `#anchor` serves both. */
const slugify = (heading: string) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-')

function locate(href: string, from: string): { path: string; hash: string } {
  const { pathname, hash } = new URL(href, `file:///${from}`)
  return { path: decodeURI(pathname.slice(1)), hash }
}

function Link({ from, href = '', children }: ComponentProps<'a'> & { from: string }): ReactNode {
  if (!isRelative(href))
    return h(AnchorMdx, { href, target: href.startsWith('#') ? '_self' : '_blank' }, children)
  const { path, hash } = locate(href, from)
  const page = pageOf(path)
  // Storybook serves no other file of the repository.
  if (!page) return h('span', { title: path, 'data-file': path }, children)
  const to = page.href + hash
  return h(
    'a',
    { href: to, target: '_top', onClick: (event: MouseEvent) => follow(event, to) },
    children,
  )
}

function Image({ from, src = '', alt }: { from: string; src?: string; alt?: string }): ReactNode {
  return h('img', { alt, src: isRelative(src) ? images[`../../${locate(src, from).path}`] : src })
}

function Code({ className, children }: ComponentProps<'code'>): ReactNode {
  const language = className?.match(/lang-(\w+)/)?.[1]
  return h(
    CodeOrSourceMdx,
    { className: language && `lang-${LANGUAGES[language] ?? language}` },
    children,
  )
}

const Table = ({ children }: ComponentProps<'table'>): ReactNode =>
  h('div', { className: 'prose__table', tabIndex: 0 }, h('table', null, children))

/** A README is published without the guides, so it names them where it cannot link. */
const linkGuides = (text: string) =>
  text.replace(/`(docs\/[\w-]+\.md)` in the repository/g, (mention, path: string) => {
    const page = pageOf(path)
    return page ? `[${page.name}](/${path})` : mention
  })

/** Shows Markdown from the file at `path`, with its links and images led to Storybook's own. */
export function Prose({ path, text }: { path: string; text: string }): ReactNode {
  const overrides = {
    ...HeadersMdx,
    a: { component: Link, props: { from: path } },
    img: { component: Image, props: { from: path } },
    code: Code,
    table: Table,
  }
  return h(
    'div',
    { className: 'prose' },
    h(Markdown, { options: { overrides, slugify }, children: linkGuides(text) }),
  )
}
