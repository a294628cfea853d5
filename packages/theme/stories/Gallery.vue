<script setup lang="ts">
import colors from '../src/colors.css?raw'
import scales from '../src/scales.css?raw'

const declared = [...new Set((colors + scales).match(/--mt-[\w-]+(?=:)/g))]
const named = (start: string): string[] =>
  declared.filter((name) => name.startsWith(`--mt-${start}`))

const tones = ['primary', 'success', 'warning', 'danger', 'info']
const shades = ['', '-hover', '-ink', '-line', '-soft'].map((shade) => `--mt-tone${shade}`)
const groups = [
  { title: 'Colour', tokens: named('color'), property: 'background' },
  { title: 'Space', tokens: named('space'), property: 'width' },
  { title: 'Radius', tokens: named('radius'), property: 'borderRadius' },
  { title: 'Control height', tokens: named('height'), property: 'height' },
  { title: 'Type', tokens: named('font-size'), property: 'fontSize' },
]
</script>

<template>
  <div class="gallery">
    <section v-for="{ title, tokens, property } in groups" :key="title">
      <h2>{{ title }}</h2>
      <ul>
        <li v-for="token in tokens" :key="token">
          <span :class="property" :style="{ [property]: `var(${token})` }">
            {{ property === 'fontSize' ? 'Joinery' : '' }}
          </span>
          <code>{{ token }}</code>
        </li>
      </ul>
    </section>
    <section v-for="tone in tones" :key="tone" :data-tone="tone">
      <h2>Shades under data-tone="{{ tone }}"</h2>
      <ul>
        <li v-for="shade in shades" :key="shade">
          <span :style="{ background: `var(${shade})` }" />
          <code>{{ shade }}</code>
        </li>
      </ul>
    </section>
  </div>
</template>

<style>
.gallery h2 {
  margin-block: var(--mt-space-5) var(--mt-space-3);
  font-size: var(--mt-font-size-lg);
}

.gallery ul {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(12rem, 1fr));
  align-items: end;
  gap: var(--mt-space-4);
  padding: 0;
  list-style: none;
}

.gallery code {
  font-size: var(--mt-font-size-xs);
}

.gallery li > span {
  display: block;
}

.gallery li > span:not(.fontSize) {
  height: 2.5rem;
  border-radius: var(--mt-radius-sm);
  background: var(--mt-color-fill);
  box-shadow: inset 0 0 0 1px var(--mt-color-divider);
}
</style>
