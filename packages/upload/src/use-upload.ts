import { upload as english } from '@mortise/locale/texts'
import { useTexts } from '@mortise/utils'
import { useConfig } from '@mortise/utils/internal'
import { computed, nextTick, shallowRef, type Ref } from 'vue'
import { formatSize, isAccepted } from '@mortise/files/internal'
import type { UploadFile, UploadFiles, UploadInstance, UploadProps, UploadUserFile } from './types'
import { isShowable } from './urls'
import { useFlights } from './use-flights'
import { factsOf, genFileId, toRawFile, useList } from './use-list'
import { useSending } from './use-sending'
import { useThumbnails } from './use-thumbnails'

interface Refusal {
  /** New each time, so that the same reason is announced again. */
  key: symbol
  text(): string
}

interface Upload {
  /** The list as it shows. */
  files: Readonly<Ref<UploadFiles>>
  /** Why files of the last pick were not taken. */
  refusals: Ref<Refusal[]>
  news: Ref<string>
  methods: Omit<UploadInstance, 'focus'>
  take(files: File[], folders?: string[]): void
  retry(file: UploadFile): void
  problem(): string | undefined
  pending(): Promise<boolean> | undefined
  reset(): void
}

/** Keeps a right-to-left name from reordering the sentence around it. */
const named = ({ name }: { name: string }): { name: string } => ({
  name: /[\u0590-\u08ff\u202a-\u202e]/.test(name) ? `\u2068${name}\u2069` : name,
})

export function useUpload(props: UploadProps, emit: (list: UploadUserFile[]) => void): Upload {
  const t = useTexts('upload', english)
  const config = useConfig()
  const refusals = shallowRef<Refusal[]>([])
  const news = shallowRef('')
  const list = useList(props, emit)
  const flights = useFlights(list)
  const thumbnails = useThumbnails(() => (props.listType === 'text' ? [] : list.files()))
  const refuse = (text: () => string): void =>
    void (refusals.value = [...refusals.value, { key: Symbol(), text }])
  const start = useSending(props, list, flights, {
    onRefused: (file, reason) => refuse(() => `${named(file).name}: ${reason}`),
    onEnded(file) {
      news.value = file.status === 'fail' ? t('blocked', named(file)) : t('done', named(file))
    },
  })

  const files = computed(() =>
    list.files().map((file): UploadFile => {
      const flight = flights.all.get(file.uid)
      const url = isShowable(file.url) ? file.url : thumbnails.get(file.raw!)
      // Its request was stopped, or went with an earlier instance.
      const isLost = file.status === 'uploading' && file.raw && !flight
      return { ...file, ...flight?.state, url, status: isLost ? 'fail' : file.status }
    }),
  )

  function add(file: File): number {
    const { uid: given } = file as { uid?: number }
    const uid = given && !list.find(given) ? given : genFileId()
    list.set([...list.entries(), { ...factsOf(toRawFile(file, uid)), status: 'ready' }])
    news.value = t('added', named(file))
    props.onChange?.(list.find(uid)!, list.files())
    return uid
  }

  function passes(file: File): boolean {
    const { accept = '', maxSize } = props
    if (!isAccepted(file, accept)) {
      refuse(() => t('wrongType', { ...named(file), accept: accept.split(/\s*,\s*/) }))
    } else if (Number(maxSize) && file.size > Number(maxSize)) {
      const size = (): string => formatSize(Number(maxSize), config.locale?.name)
      refuse(() => t('tooLarge', { ...named(file), size: size() }))
    } else return true
    return false
  }

  function dropFiles(states?: readonly UploadFile['status'][]): void {
    const gone = list.files().filter(({ status }) => states?.includes(status) ?? true)
    const uids = new Set(gone.map(({ uid }) => uid))
    for (const uid of uids) flights.stop(uid)
    if (uids.size) list.set(list.entries().filter((each) => !uids.has(list.uidOf(each))))
  }

  function take(picked: File[], folders: string[] = []): void {
    refusals.value = []
    for (const name of folders) refuse(() => t('folder', named({ name })))
    const fitting = picked.filter(passes)
    if (!props.multiple && fitting.length > 1) return refuse(() => t('single'))
    // Where one file is picked at a time, a new one is meant in place of one that failed.
    if (!props.multiple && fitting.length) dropFiles(['fail'])
    const [limit, before] = [Number(props.limit), list.entries()]
    if (limit && fitting.length && before.length + fitting.length > limit) {
      props.onExceed?.(fitting, list.files())
      // The hook may have made room and added the file itself.
      const isSame = list.entries().every((each, at) => each === before[at])
      if (isSame) refuse(() => t('tooMany', { count: limit }))
      return
    }
    for (const picked of fitting) {
      const file = list.find(add(picked))
      if (file && props.autoUpload) start(file)
    }
  }

  let resets = 0

  const methods: Upload['methods'] = {
    handleStart: (file) => void add(file),
    async submit() {
      for (const file of list.files()) if (file.status === 'ready') start(file)
      while (flights.all.size) await Promise.all([...flights.all.values()].map((one) => one.ended))
      await nextTick()
      return list.files()
    },
    abort(file) {
      for (const uid of flights.all.keys()) {
        if (file && list.uidOf(file) !== uid) continue
        flights.stop(uid)
        list.patch(uid, { status: 'fail' })
      }
    },
    clearFiles(states) {
      dropFiles(states)
      refusals.value = []
    },
    async handleRemove(given) {
      const [file, asked] = [list.find(list.uidOf(given)), resets]
      if (!file) return
      if (props.beforeRemove) {
        const ask = async (): Promise<unknown> => props.beforeRemove!(file, list.files())
        const answer = await ask().catch(() => false)
        await nextTick()
        if (answer === false || asked !== resets || !list.find(file.uid)) return
      }
      flights.stop(file.uid)
      list.drop(file.uid)
      refusals.value = []
      news.value = t('removed', named(file))
      props.onRemove?.(file, list.files())
    },
  }

  return {
    files,
    refusals,
    news,
    methods,
    take,
    pending: flights.pending,
    retry: ({ uid }) => start(list.find(uid)!),
    problem() {
      const failed = files.value.find(({ status }) => status === 'fail')
      return failed && t('blocked', named(failed))
    },
    reset() {
      // An app that makes a new model for each edit has no new record.
      if (list.isEchoing()) return
      resets++
      flights.dropAll()
      list.reset()
      refusals.value = []
      news.value = ''
    },
  }
}
