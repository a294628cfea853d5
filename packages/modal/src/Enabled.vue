<script setup lang="ts">
// A dialog's own buttons work though a form around the dialog is disabled.
import { provideCascade } from '@mortise/utils/internal'

provideCascade({ disabled: false })
</script>

<template><slot /></template>
