<script setup lang="ts">
import { MtImage } from '@mortise/image'

const drawn = (colour: string): string =>
  `data:image/svg+xml,${encodeURIComponent(
    `<svg xmlns="http://www.w3.org/2000/svg" width="720" height="480"><path d="M0 0h720v480H0z" fill="${colour}"/><g fill="none" stroke="#0003" stroke-width="5">${[40, 90, 150, 220, 300, 390, 490].map((r) => `<ellipse cx="280" cy="260" rx="${r * 1.3}" ry="${r}"/>`).join('')}</g></svg>`,
  )}`

const woods = { Ash: drawn('#e3cfa5'), Oak: drawn('#c49a5e'), Walnut: drawn('#7a543a') }
const box = 'inline-size: 6.5rem; block-size: 6.5rem; border-radius: 0.5rem'
</script>

<template>
  <div class="row">
    <MtImage
      v-for="(src, name) in woods"
      :key="name"
      :src
      :alt="name"
      fit="cover"
      :preview-src-list="Object.values(woods)"
      :style="box"
    />
    <MtImage src="data:," alt="Elm" :style="box" />
  </div>
</template>
