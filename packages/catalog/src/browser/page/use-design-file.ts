import type { Annotations } from '@mortise/design-library'
import type { Design } from '@mortise/design/internal'
import { shallowRef, type Ref } from 'vue'
import { ask } from './api'

export interface Opened {
  key: number
  name: string
  design: Design
  annotations: Annotations
}

interface DesignFile {
  opened: Ref<Opened | undefined>
  problem: Ref<string>
  isReading: Ref<boolean>
  open(file: File | undefined): Promise<void>
}

/** A file that is refused leaves the open design as it is. */
export function useDesignFile(onOpened: () => void): DesignFile {
  const [opened, problem, isReading] = [shallowRef<Opened>(), shallowRef(''), shallowRef(false)]
  let last = 0

  async function read(name: string, asked: Promise<Opened | null>): Promise<void> {
    const key = ++last
    isReading.value = true
    const answer = await asked.catch((error: Error) => error)
    if (key !== last) return
    isReading.value = false
    problem.value = answer instanceof Error ? `${name} was not opened. ${answer.message}` : ''
    if (!answer || answer instanceof Error) return
    opened.value = { ...answer, name: answer.name ?? name, key }
    onOpened()
  }
  void read('The design', ask('sample'))

  return {
    opened,
    problem,
    isReading,
    open: async (file) => file && read(file.name, ask('designs', { method: 'POST', body: file })),
  }
}
