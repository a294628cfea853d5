<script setup lang="ts">
import { Menu as MenuIcon } from '@lucide/vue'
import { ref } from 'vue'
import { isNarrow, t } from '../settings'
import Account from './Account.vue'
import Brand from './Brand.vue'
import Navigation from './Navigation.vue'
import Preferences from './Preferences.vue'

const isMenuOpen = ref(false)
</script>

<template>
  <MtContainer>
    <MtHeader border :height="56">
      <MtSpace block justify="space-between">
        <MtButton
          v-if="isNarrow"
          text
          circle
          :icon="MenuIcon"
          :aria-label="t.menu"
          @click="isMenuOpen = true"
        />
        <Brand v-else />
        <MtSpace :size="4"><Preferences /><Account /></MtSpace>
      </MtSpace>
    </MtHeader>
    <MtContainer>
      <MtDrawer v-if="isNarrow" v-model="isMenuOpen" :title="t.app" direction="ltr" size="16rem">
        <Navigation @select="isMenuOpen = false" />
      </MtDrawer>
      <MtAside v-else border :width="208"><Navigation /></MtAside>
      <MtMain><RouterView /></MtMain>
    </MtContainer>
  </MtContainer>
</template>
