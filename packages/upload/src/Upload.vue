<script setup lang="ts">
import { checkbox, upload as english } from '@mortise/locale/texts'
import { useFormControl, useTexts } from '@mortise/utils'
import { joinIds, keepRepeatsOn, namedGroupAttrs, PlusGlyph, toneOf } from '@mortise/utils/internal'
import { computed, nextTick, shallowRef, useAttrs, useId } from 'vue'
import { UploadGlyph } from './glyphs'
import { carriesFiles, readTransfer } from './transfer'
import type { UploadFile, UploadInstance, UploadProps, UploadUserFile } from './types'
import UploadItem from './UploadItem.vue'
import UploadTrigger from './UploadTrigger.vue'
import { useNativeForm } from './use-native-form'
import { useUpload } from './use-upload'

defineOptions({ name: 'MtUpload', inheritAttrs: false })

const props = withDefaults(defineProps<UploadProps>(), {
  method: 'post',
  autoUpload: true,
  listType: 'text',
  showFileList: true,
  disabled: undefined,
  validateEvent: true,
})

const emit = defineEmits<{
  /** The list, when a file is added or removed, or its status changes. */
  'update:modelValue': [files: UploadUserFile[]]
  /** The same, for `v-model:file-list`. */
  'update:fileList': [files: UploadUserFile[]]
}>()

const slots = defineSlots<{
  /** What opens the file chooser. With a `trigger`, what stands beside that. */
  default?(): unknown
  /** What opens the file chooser. */
  trigger?(): unknown
  /** A note under the trigger. */
  tip?(): unknown
  /** One file of the list. A failure and its Retry are added to it. */
  file?(scope: { file: UploadFile; index: number }): unknown
}>()

const attrs = useAttrs()
const id = useId()
const t = useTexts('upload', english)
const tOfGroups = useTexts('checkbox', checkbox)
const input = shallowRef<HTMLInputElement>()
const trigger = shallowRef<{ focus(): void }>()
const isOver = shallowRef(false)

const { files, refusals, news, methods, take, retry, ...field } = useUpload(props, (list) => {
  emit('update:modelValue', list)
  emit('update:fileList', list)
})
const control = useFormControl(props, { group: true, ...field })
const focus = (): void => trigger.value?.focus()

const isHeld = ({ raw, status }: UploadFile): boolean => raw instanceof Blob && status === 'ready'
const stored = computed(() => files.value.filter(({ status }) => status === 'success'))
useNativeForm(input, {
  ...field,
  focus,
  held: () => [props.name, files.value.filter(isHeld).map(({ raw }) => raw!)],
})

const listed = computed(() =>
  files.value.filter((each) => props.showFileList || each.status === 'fail'),
)
const isLocked = (): boolean => props.readonly || input.value!.matches(':disabled')
const isCustom = (): boolean => !!(slots.trigger ?? slots.default)

function kind(): 'zone' | 'card' | 'custom' | 'button' {
  if (props.drag) return 'zone'
  return props.listType === 'picture-card' ? 'card' : isCustom() ? 'custom' : 'button'
}

function groupAttrs(): object {
  // ARIA has no "required" for a group, so its description says it.
  const { 'aria-required': isRequired, ...own } = control.attrs
  own['aria-describedby'] = joinIds(
    own['aria-describedby'],
    slots.tip && `${id}-tip`,
    isRequired && `${id}-required`,
  )
  return namedGroupAttrs(attrs, own)
}

function onPick(): void {
  const picked = [...input.value!.files!]
  // Otherwise the same file, picked again, would be no change.
  input.value!.value = ''
  if (picked.length && !isLocked()) take(picked)
}

function onDragover(event: DragEvent): void {
  if (!carriesFiles(event.dataTransfer)) return
  // Even when locked: the browser would leave the page to show the file.
  event.preventDefault()
  isOver.value = !isLocked()
  event.dataTransfer.dropEffect = isOver.value ? 'copy' : 'none'
}

function receive(event: Event, data: DataTransfer | null): void {
  isOver.value = false
  if (event.defaultPrevented || !carriesFiles(data)) return
  event.preventDefault()
  if (!isLocked()) take(...readTransfer(data))
}

/** The pressed button goes away, so focus moves to the nearest Remove, or to the trigger. */
async function actFrom(button: Element, act: () => unknown): Promise<void> {
  const row = button.closest('li')!
  const rows = [row, row.nextElementSibling, row.previousElementSibling]
  keepRepeatsOn(button)
  await act()
  await nextTick()
  if (button.isConnected || document.activeElement !== document.body) return
  const next = rows
    .find((each) => each?.isConnected)
    ?.querySelector<HTMLElement>('.mt-upload__remove')
  if (next) next.focus()
  else focus()
}

defineExpose<UploadInstance>({ ...methods, focus })
</script>

<template>
  <div
    class="mt-upload"
    role="group"
    :data-size="control.size"
    :data-tone="toneOf(control.status)"
    :data-list-type="listType"
    :data-dragover="isOver || undefined"
    v-bind="groupAttrs()"
    @dragover="onDragover"
    @dragleave="isOver = false"
    @drop="receive($event, $event.dataTransfer)"
    @paste="receive($event, $event.clipboardData)"
  >
    <div class="mt-upload__actions">
      <UploadTrigger
        ref="trigger"
        :kind="kind()"
        :is-custom="isCustom()"
        :fallback-name="t('choose')"
        :size="control.size"
        :disabled="control.disabled || readonly"
        @open="isLocked() || input!.click()"
      >
        <slot :name="$slots.trigger ? 'trigger' : 'default'">
          <PlusGlyph v-if="kind() === 'card'" />
          <UploadGlyph v-else />
          {{ t(drag ? 'drop' : 'choose') }}
        </slot>
      </UploadTrigger>
      <slot v-if="$slots.trigger" />
    </div>
    <div v-if="$slots.tip" :id="`${id}-tip`" class="mt-upload__tip"><slot name="tip" /></div>
    <div class="mt-upload__refusals" data-tone="danger" role="alert">
      <div v-for="{ key, text } in refusals" :key>{{ text() }}</div>
    </div>
    <ul v-if="listed.length" class="mt-upload__list" role="list">
      <UploadItem
        v-for="(file, index) in listed"
        :key="file.uid"
        :file
        :has-picture="listType !== 'text'"
        :has-preview="!!onPreview"
        :is-locked="control.disabled || readonly"
        @preview="onPreview!(file)"
        @remove="actFrom($event, () => methods.handleRemove(file))"
        @retry="actFrom($event, () => retry(file))"
      >
        <template v-if="$slots.file" #default><slot name="file" :file :index /></template>
      </UploadItem>
    </ul>
    <input
      ref="input"
      type="file"
      hidden
      :accept
      :multiple
      :capture="$attrs.capture as 'user'"
      :form="$attrs.form as string"
      :disabled="control.disabled"
      @click.stop
      @cancel.stop
      @input.stop
      @change.stop="onPick"
    />
    <input
      v-for="file in name ? stored : []"
      :key="file.uid"
      type="hidden"
      :name
      :form="$attrs.form as string"
      :value="(file.raw && file.url?.startsWith('blob:') ? '' : file.url) || file.name"
      :disabled="control.disabled"
    />
    <span v-if="control.attrs['aria-required']" :id="`${id}-required`" hidden>
      {{ tOfGroups('required') }}
    </span>
    <span class="mt-hidden" aria-live="polite">{{ news }}</span>
  </div>
</template>
