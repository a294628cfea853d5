import { onMounted, onUnmounted, useId, type Ref } from 'vue'

/** A name is what joins radios for the arrow keys. One that we made up is kept out of a post. */
export function useOwnName(group: Ref<HTMLElement | undefined>): string {
  const name = useId()
  const leaveOut = ({ formData }: FormDataEvent): void => formData.delete(name)
  let form: HTMLFormElement | null | undefined
  onMounted(() => (form = group.value?.closest('form'))?.addEventListener('formdata', leaveOut))
  onUnmounted(() => form?.removeEventListener('formdata', leaveOut))
  return name
}
