<script setup lang="ts">
import { PROPS, useRows } from './rows'

const { rows, ticked, exposed } = useRows()
defineExpose(exposed)
</script>

<template>
  <table>
    <thead>
      <tr>
        <th v-for="label in ['', ...PROPS, 'Slot']" :key="label">{{ label }}</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="row in rows" :key="row.id">
        <td><input v-model="ticked" type="checkbox" :value="row.id" /></td>
        <td v-for="prop in PROPS" :key="prop">{{ row[prop] }}</td>
        <td>
          <b>{{ row.id }}</b>
        </td>
      </tr>
    </tbody>
  </table>
</template>
