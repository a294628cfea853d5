// `yarn bench:migrate` times the built tool as it moves 1,000 list pages, each with a form in a dialog.
import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

const FILES = 1000
const RUNS = 3

const times = (count: number, line: (at: number) => string): string =>
  Array.from({ length: count }, (_, at) => line(at)).join('\n')

const page = (id: number): string => `<template>
  <el-table v-loading="isLoading" :data="rows${id}">
${times(10, (at) => `    <el-table-column prop="f${at}"><template #default="{ row }">{{ row.f${at} }}</template></el-table-column>`)}
  </el-table>
  <el-dialog v-model="isOpen" append-to-body>
    <el-form ref="form" :model="model">
${times(15, (at) => `      <el-form-item prop="f${at}" label="Field ${at}">\n        <el-select v-model="model.f${at}" clearable @change="save${at}" />\n      </el-form-item>`)}
    </el-form>
  </el-dialog>
</template>
<script setup lang="ts">
import { ElMessage } from 'element-plus'
${times(30, (at) => `async function save${at}(value: string) {\n  await form.value.validate()\n  await send('/orders/${id}', { ...model, value })\n  ElMessage.success('Saved')\n}`)}
</script>
<style scoped lang="scss">
${times(10, (at) => `.part${at} :deep(.el-input__inner) {\n  color: var(--el-color-primary);\n}`)}
</style>
`

const seconds = Array.from({ length: RUNS }, () => {
  const folder = mkdtempSync(join(tmpdir(), 'mortise-bench-'))
  for (let id = 0; id < FILES; id++) writeFileSync(join(folder, `Page${id}.vue`), page(id))
  const start = performance.now()
  execFileSync(process.execPath, ['packages/migrate/bin.js', folder, '--write', '--force'])
  const taken = (performance.now() - start) / 1000
  rmSync(folder, { recursive: true })
  return taken
}).sort((a, b) => a - b)

const lines = page(0).split('\n').length
console.log(
  `${FILES} files of ${lines} lines: ${seconds[RUNS >> 1].toFixed(1)} s, the median of ${RUNS}`,
)
