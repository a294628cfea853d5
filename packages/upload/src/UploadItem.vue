<script setup lang="ts">
import { upload as english } from '@mortise/locale/texts'
import { useTexts } from '@mortise/utils'
import { CheckGlyph, CloseGlyph, ErrorGlyph, vCssVars } from '@mortise/utils/internal'
import { computed, shallowRef } from 'vue'
import { FileGlyph } from './glyphs'
import type { UploadFile } from './types'
import { isLink } from './urls'

const props = defineProps<{
  file: UploadFile
  hasPicture: boolean
  hasPreview: boolean
  isLocked: boolean
}>()

const emit = defineEmits<{ preview: []; remove: [button: Element]; retry: [button: Element] }>()

const t = useTexts('upload', english)
const brokenUrl = shallowRef<string>()

/** Characters that set a direction could show `gpj.exe` as `exe.jpg`. */
const name = computed(() => `${props.file.name ?? ''}`.replace(/[\u202a-\u202e\u2066-\u2069]/g, ''))

const opener = computed(() => {
  if (props.hasPreview)
    return ['button', { type: 'button', onClick: () => emit('preview') }] as const
  const { url: href } = props.file
  return isLink(href)
    ? (['a', { href, target: '_blank', rel: 'noopener noreferrer' }] as const)
    : (['span', {}] as const)
})
</script>

<template>
  <li
    class="mt-upload__file"
    :data-status="file.status"
    :data-tone="file.status === 'fail' ? 'danger' : 'primary'"
  >
    <slot>
      <component :is="opener[0]" class="mt-upload__open" :title="name" v-bind="opener[1]">
        <span class="mt-upload__picture">
          <img
            v-if="hasPicture && file.url && file.url !== brokenUrl"
            :src="file.url"
            alt=""
            @error="brokenUrl = file.url"
          />
          <ErrorGlyph v-else-if="file.status === 'fail'" />
          <FileGlyph v-else />
        </span>
        <span class="mt-upload__name"
          ><bdi>{{ name }}</bdi></span
        >
      </component>
      <!-- Not `v-if`: Vue would move the button between them, which takes its focus away. -->
      <span
        :hidden="file.status !== 'success' || !file.raw"
        class="mt-upload__done"
        data-tone="success"
        role="img"
        :aria-label="t('done', { name })"
      >
        <CheckGlyph />
      </span>
      <button
        v-if="!isLocked"
        type="button"
        class="mt-upload__remove"
        :aria-label="t('remove', { name })"
        @click="emit('remove', $event.currentTarget as Element)"
      >
        <CloseGlyph />
      </button>
      <span
        v-css-vars="{ '--mt-upload-sent': file.percentage ? `${file.percentage}%` : undefined }"
        :hidden="file.status !== 'uploading'"
        class="mt-upload__progress"
        role="progressbar"
        :aria-label="name"
        :aria-valuenow="file.percentage || undefined"
      />
    </slot>
    <span v-if="file.status === 'fail'" class="mt-upload__failure">
      <span>{{ file.error || t('failed') }}</span>
      <button
        v-if="file.raw && !isLocked"
        type="button"
        class="mt-upload__retry"
        :aria-label="`${t('retry')} ${name}`"
        @click="emit('retry', $event.currentTarget as Element)"
      >
        {{ t('retry') }}
      </button>
    </span>
  </li>
</template>
