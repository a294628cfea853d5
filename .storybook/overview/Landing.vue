<script setup lang="ts">
import { computed } from 'vue'
import type { Page } from '../contents'
import Booking from './Booking.vue'
import Orders from './Orders.vue'
import PageLink from './PageLink.vue'
import Workshop from './Workshop.vue'
import './landing.css'

const { pages } = defineProps<{ pages: Page[] }>()

const inGroup = (name: string) => pages.filter(({ group }) => group === name)
const groups = computed(() =>
  [...new Set(pages.map(({ group }) => group))].filter(
    (name) => !['Guides', 'Screens'].includes(name),
  ),
)
</script>

<template>
  <main class="landing" data-tone="primary">
    <header class="landing__hero">
      <div dir="ltr" lang="en">
        <p class="landing__name">Mortise for Vue 3</p>
        <h1>Components that <em>fit your forms</em></h1>
        <p class="landing__pitch">
          Every control is a form field, with its label, rules and errors joined to it. Each is its
          own typed package, so a page brings only what it shows.
        </p>
        <div class="row">
          <PageLink
            class="landing__action landing__action--first"
            href="./?path=/docs/guides-installation--docs"
            >Get started</PageLink
          >
          <PageLink class="landing__action" href="./?path=/docs/screens-examples--docs"
            >See whole screens</PageLink
          >
        </div>
        <p class="landing__hint">
          Everything here is live. The toolbar switches its theme, size, direction and locale.
        </p>
      </div>
      <Booking />
    </header>

    <div class="landing__demos">
      <Orders />
      <Workshop />
    </div>

    <nav aria-labelledby="components">
      <h2 id="components">Components</h2>
      <div class="landing__groups">
        <section v-for="group in groups" :key="group">
          <h3>{{ group }}</h3>
          <ul>
            <li v-for="{ href, name } in inGroup(group)" :key="href">
              <PageLink :href>{{ name }}</PageLink>
            </li>
          </ul>
        </section>
      </div>
    </nav>

    <nav aria-labelledby="guides">
      <h2 id="guides">Guides</h2>
      <ul class="landing__guides">
        <li v-for="{ href, name } in inGroup('Guides')" :key="href">
          <PageLink :href>{{ name }}</PageLink>
        </li>
      </ul>
    </nav>
  </main>
</template>
