<script setup lang="ts">
import { useForm } from '@mortise/ui'
import { useRoute, useRouter } from 'vue-router'
import { api, errorsOf, user } from '../api'
import Brand from '../parts/Brand.vue'
import Preferences from '../parts/Preferences.vue'
import { t } from '../settings'

const route = useRoute()
const router = useRouter()

const form = useForm({
  initialValues: { user: '', password: '' },
  rules: { user: 'required', password: 'required' },
  async onSubmit(body) {
    try {
      user.value = await api<string>('POST', '/session', { body })
    } catch (error) {
      form.setErrors(errorsOf(error))
      return
    }
    await router.replace(String(route.query.next ?? '/'))
  },
})
</script>

<template>
  <main class="centred">
    <MtSpace block direction="vertical" size="large">
      <MtSpace block wrap justify="space-between"><Brand /><Preferences /></MtSpace>
      <MtCard>
        <MtSpace block direction="vertical" size="large">
          <h1>{{ t.signIn }}</h1>
          <MtText type="info">{{ t.demoAccount }}</MtText>
          <MtForm :form label-position="top">
            <MtFormItem prop="user" :label="t.userName"
              ><MtInput v-model="form.model.user" autocomplete="username"
            /></MtFormItem>
            <MtFormItem prop="password" :label="t.password">
              <MtInput
                v-model="form.model.password"
                show-password
                autocomplete="current-password"
              />
            </MtFormItem>
            <MtSpace block direction="vertical"
              ><MtButton type="primary" native-type="submit">{{ t.signIn }}</MtButton></MtSpace
            >
          </MtForm>
        </MtSpace>
      </MtCard>
    </MtSpace>
  </main>
</template>
