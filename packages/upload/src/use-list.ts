import { nextTick, ref, shallowRef, toRaw, watch } from 'vue'
import type { UploadFile, UploadFiles, UploadProps, UploadRawFile, UploadUserFile } from './types'

let lastId = 0

/** A `uid` for a file that the app makes itself. */
export const genFileId = (): number => (lastId = Math.max(lastId + 1, Date.now()))

/** A copy that shares the bytes, since the file may be the app's, or be picked twice. */
export function toRawFile(blob: Blob, uid: number, fallbackName = ''): UploadRawFile {
  const { name = fallbackName, type, lastModified } = blob as File
  return Object.assign(new File([blob], name, { type, lastModified }), { uid })
}

export const factsOf = (raw: UploadRawFile): UploadUserFile => {
  const { name, size, type, uid } = raw
  return { name, size, type, uid, raw }
}

export interface List {
  /** With the edits of this tick, which the parent has yet to hand back. */
  entries(): UploadUserFile[]
  /** The same for the app's hooks, which may write to the entry of a picked file. */
  files(): UploadFiles
  find(uid: number): UploadFile | undefined
  uidOf(entry: object): number
  set(entries: UploadUserFile[]): void
  patch(uid: number, changes: Partial<UploadUserFile>): void
  drop(uid: number): void
  /** The parent has just stored an edit of this list. */
  isEchoing(): boolean
  reset(): void
}

export function useList(props: UploadProps, emit: (entries: UploadUserFile[]) => void): List {
  const own = ref(props.fileList)
  const uids = new WeakMap<object, number>()
  const edited = shallowRef<UploadUserFile[]>()
  let justEmitted: UploadUserFile[] | undefined

  function reset(): void {
    own.value = props.fileList
    edited.value = undefined
  }
  watch([() => props.fileList, () => props.modelValue], reset, { flush: 'sync' })

  function entries(): UploadUserFile[] {
    const stored = props.modelValue === undefined ? own.value : props.modelValue
    const list = Array.isArray(stored) ? stored.filter((each) => typeof each === 'object') : []
    return edited.value ?? list.filter(Boolean)
  }

  function uidOf(entry: { uid?: number }): number {
    const key = toRaw(entry)
    if (entry.uid == null && !uids.has(key)) uids.set(key, genFileId())
    return entry.uid ?? uids.get(key)!
  }

  function set(next: UploadUserFile[]): void {
    own.value = edited.value = justEmitted = next
    emit(next)
    void nextTick(() => justEmitted === next && (edited.value = justEmitted = undefined))
  }

  const files = (): UploadFiles =>
    entries().map((each) =>
      each.uid != null && each.status
        ? (each as UploadFile)
        : { ...each, uid: uidOf(each), status: each.status ?? 'success' },
    )

  const summary = (list?: UploadUserFile[]): string | undefined =>
    list?.map(({ uid, status }) => `${uid} ${status}`).join()

  return {
    entries,
    files,
    uidOf,
    set,
    reset,
    find: (uid) => files().find((each) => each.uid === uid),
    patch: (uid, changes) =>
      set(entries().map((each) => (uidOf(each) === uid ? { ...each, ...changes } : each))),
    drop: (uid) => set(entries().filter((each) => uidOf(each) !== uid)),
    isEchoing: () =>
      !!justEmitted && summary(justEmitted) === summary(props.modelValue ?? props.fileList),
  }
}
