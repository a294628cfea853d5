import {
  Controls,
  Description,
  Heading,
  Primary,
  Source,
  Stories,
  Title,
  useOf,
} from '@storybook/addon-docs/blocks'
import { createElement as h, Fragment, type ReactNode } from 'react'
import { sourceOf } from '../contents'
import { Prose } from './prose'
import { splitReadme, type Manifest, type Readme } from './readme'

const readmes = import.meta.glob<string>('../../packages/*/README.md', {
  query: '?raw',
  import: 'default',
  eager: true,
})
const manifests = import.meta.glob<Manifest>('../../packages/*/package.json', {
  import: 'default',
  eager: true,
})

function readmeAt(path: string): Readme {
  const text = readmes[`../../${path}`]
  if (!text) throw new Error(`A docs page needs ${path}`)
  return splitReadme(text, manifests[`../../${path.replace('README.md', 'package.json')}`])
}

export default function ComponentPage(): ReactNode {
  const { csfFile, preparedMeta } = useOf('meta', ['meta'])
  const { fileName, readme: hasReadme = true } = preparedMeta.parameters
  const path = sourceOf(fileName)
  const readme = hasReadme ? readmeAt(path) : undefined
  return h(
    Fragment,
    null,
    h(Title),
    readme && h(Prose, { path, text: readme.introduction }),
    readme?.imports && h(Source, { code: readme.imports, language: 'typescript' }),
    h(Description, { of: 'story' }),
    h(Primary),
    readme && h(Prose, { path, text: readme.notes }),
    csfFile.meta.component && h(Fragment, null, h(Heading, null, 'API'), h(Controls)),
    Object.keys(csfFile.stories).length > 1 &&
      h(Stories, { title: 'Examples', includePrimary: false }),
  )
}
