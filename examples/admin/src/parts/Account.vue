<script setup lang="ts">
import { CircleUser } from '@lucide/vue'
import { MtMessage } from '@mortise/ui'
import { api, messageOf, user } from '../api'
import { t } from '../settings'

async function run(command: unknown) {
  try {
    if (command === 'fail') {
      await api('POST', '/fail-next')
      MtMessage.warning(t.value.willFail)
    } else {
      await api('DELETE', '/session')
      user.value = null
    }
  } catch (error) {
    MtMessage.error(messageOf(error))
  }
}
</script>

<template>
  <MtDropdown trigger="click" @command="run">
    <MtButton text circle :icon="CircleUser" :aria-label="t.account" />
    <template #dropdown>
      <MtDropdownMenu>
        <MtDropdownItem command="fail">{{ t.failNext }}</MtDropdownItem>
        <MtDropdownItem command="sign-out" divided>{{ t.signOut }}</MtDropdownItem>
      </MtDropdownMenu>
    </template>
  </MtDropdown>
</template>
