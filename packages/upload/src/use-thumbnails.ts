import { onMounted, onScopeDispose, shallowReactive, watch } from 'vue'
import { isAccepted } from '@mortise/files/internal'
import type { UploadFiles } from './types'

/** Object URLs for picked pictures. They stay out of the model, where they would be submitted. */
export function useThumbnails(files: () => UploadFiles): ReadonlyMap<File, string> {
  const urls = shallowReactive(new Map<File, string>())

  function keepOnly(wanted: File[]): void {
    for (const [file, url] of urls) {
      if (wanted.includes(file)) continue
      URL.revokeObjectURL(url)
      urls.delete(file)
    }
    for (const file of wanted) if (!urls.has(file)) urls.set(file, URL.createObjectURL(file))
  }

  const pictures = (): File[] =>
    files().flatMap(({ raw }) => (raw instanceof Blob && isAccepted(raw, 'image/*') ? raw : []))

  onMounted(() => watch(pictures, keepOnly, { immediate: true }))
  onScopeDispose(() => keepOnly([]))
  return urls
}
