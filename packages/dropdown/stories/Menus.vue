<script setup lang="ts">
import { Archive, ChevronDown, Copy, Pencil, Send, Trash } from '@lucide/vue'
import { MtButton } from '@mortise/button'
import { MtDialog } from '@mortise/dialog'
import { MtDropdown, MtDropdownItem, MtDropdownMenu } from '@mortise/dropdown'
import { MtPopconfirm } from '@mortise/popconfirm'
import { ref } from 'vue'

const last = ref('')
const isRenaming = ref(false)
const run = (command: string) => (last.value = command)
</script>

<template>
  <div class="row">
    <MtDropdown trigger="click" placement="bottom-start" @command="run">
      <MtButton :icon="ChevronDown">Actions</MtButton>
      <template #dropdown>
        <MtDropdownMenu>
          <MtDropdownItem :icon="Pencil" @click="isRenaming = true">Rename</MtDropdownItem>
          <MtDropdownItem :icon="Send" command="send" disabled>Send</MtDropdownItem>
          <MtDropdownItem :icon="Copy" command="copy">Copy</MtDropdownItem>
          <MtDropdownItem :icon="Archive" command="archive">Archive</MtDropdownItem>
          <MtPopconfirm title="Delete this order?" placement="right" @confirm="run('delete')">
            <template #reference
              ><MtDropdownItem :icon="Trash" divided>Delete</MtDropdownItem></template
            >
          </MtPopconfirm>
        </MtDropdownMenu>
        <MtDialog v-model="isRenaming" title="Rename the order" width="22rem"
          >It stands inside the dropdown.</MtDialog
        >
      </template>
    </MtDropdown>

    <MtDropdown
      split-button
      type="primary"
      trigger="click"
      placement="bottom-end"
      @click="run('save')"
      @command="run"
    >
      Save
      <template #dropdown>
        <MtDropdownMenu>
          <MtDropdownItem command="draft">Save as a draft</MtDropdownItem>
          <MtDropdownItem command="template">Save as a template</MtDropdownItem>
        </MtDropdownMenu>
      </template>
    </MtDropdown>

    <MtDropdown @command="run">
      <span>Account</span>
      <template #dropdown>
        <MtDropdownMenu>
          <MtDropdownItem command="profile">Profile</MtDropdownItem>
          <MtDropdownItem>
            <MtPopconfirm title="Sign out now?" @confirm="run('sign out')">
              <template #reference><span>Sign out</span></template>
            </MtPopconfirm>
          </MtDropdownItem>
        </MtDropdownMenu>
      </template>
    </MtDropdown>
  </div>
  <output>{{ last }}</output>
</template>
