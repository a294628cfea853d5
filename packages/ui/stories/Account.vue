<script setup lang="ts">
import {
  accepted,
  equals,
  MtButton,
  MtCheckbox,
  MtErrorSummary,
  MtForm,
  MtFormItem,
  MtInput,
  MtInputOtp,
  MtMessage,
  MtSelect,
  phone,
  useCountdown,
  useForm,
  type PhoneRegion,
} from '@mortise/ui'
import { computed, nextTick, ref, useTemplateRef } from 'vue'

// Stands in for your server.
const request = <T,>(answer: T) => new Promise<T>((resolve) => setTimeout(resolve, 400, answer))
const api = {
  isNameFree: (name: string) => request(name.toLowerCase() !== 'admin'),
  sendCode: () => request(true),
  isCodeRight: (code: string) => request(code === '123456'),
  signIn: (password: string) => request(password === 'dovetail'),
}

const screens = {
  signIn: { title: 'Welcome back', lead: 'Sign in with your phone number.', action: 'Sign in' },
  signUp: {
    title: 'Create your account',
    lead: 'It takes about a minute.',
    action: 'Create account',
  },
  reset: { title: 'Reset your password', lead: 'We will text you a code.', action: 'Set password' },
}
const regions = [
  { value: 'US', label: 'US +1' },
  { value: 'GB', label: 'UK +44' },
  { value: 'JP', label: 'JP +81' },
  { value: 'CN', label: 'CN +86' },
]

const screen = ref<keyof typeof screens>('signIn')
const signingIn = computed(() => screen.value === 'signIn')
const region = ref<PhoneRegion>('US')
const heading = useTemplateRef('heading')
const codeInput = useTemplateRef('codeInput')
const sending = ref(false)
const { remaining, running, start } = useCountdown(60)

const form = useForm({
  initialValues: { name: '', phone: '', code: '', password: '', again: '', terms: false },
  rules: () => ({
    name: [
      { required: true, min: 3, max: 20 },
      {
        asyncValidator: (_rule, name: string) => api.isNameFree(name),
        debounce: 300,
        trigger: ['change', 'blur'],
        message: 'That name is taken',
      },
    ],
    phone: ['required', phone(region.value)],
    code: [{ required: true }, { len: 6, message: 'The code has {len} digits' }],
    password: { required: true, min: signingIn.value ? undefined : 8 },
    again: [
      { required: true, message: 'Repeat the password' },
      equals('password', { message: 'The passwords do not match' }),
    ],
    terms: accepted({ message: 'Accept the terms to continue' }),
  }),
  async onSubmit({ code, password }) {
    if (signingIn.value) {
      if (await api.signIn(password)) MtMessage.success('Signed in')
      else form.setErrors({ '': 'The phone number or the password is wrong' })
    } else if (await api.isCodeRight(code)) {
      MtMessage.success(
        screen.value === 'signUp' ? 'Your account is ready' : 'Your password was changed',
      )
      await show('signIn')
    } else form.setErrors({ code: 'That code is wrong or has expired' })
  },
})
const { model } = form

async function sendCode(): Promise<void> {
  if (!(await form.check('phone')).valid) return
  sending.value = true
  try {
    await api.sendCode()
    start()
    codeInput.value?.focus()
  } finally {
    sending.value = false
  }
}

async function show(next: keyof typeof screens): Promise<void> {
  const { phone } = model
  form.resetFields()
  model.phone = phone
  screen.value = next
  await nextTick()
  heading.value?.focus()
}
</script>

<template>
  <main class="account">
    <h1 ref="heading" tabindex="-1">{{ screens[screen].title }}</h1>
    <p class="account-lead">{{ screens[screen].lead }}</p>

    <MtForm :form label-position="top" size="large" hide-required-asterisk>
      <MtErrorSummary v-if="form.errors['']" title="We could not sign you in" />
      <MtFormItem v-if="screen === 'signUp'" prop="name" label="User name">
        <MtInput
          v-model.trim="model.name"
          autocomplete="nickname"
          autocapitalize="none"
          clearable
        />
      </MtFormItem>
      <MtFormItem prop="phone" label="Phone number">
        <MtInput
          v-model="model.phone"
          class="account-phone"
          type="tel"
          autocomplete="tel-national"
          clearable
        >
          <template #prepend>
            <MtSelect
              v-model="region"
              :options="regions"
              aria-label="Country"
              class="account-region"
            />
          </template>
        </MtInput>
      </MtFormItem>
      <MtFormItem v-if="!signingIn" prop="code" label="Code">
        <MtInputOtp ref="codeInput" v-model="model.code" class="account-code" />
        <MtButton class="account-send" :loading="sending" :disabled="running" @click="sendCode">
          {{ running ? `Again in ${remaining} s` : 'Send code' }}
        </MtButton>
      </MtFormItem>
      <MtFormItem prop="password" :label="screen === 'reset' ? 'New password' : 'Password'">
        <MtInput
          :key="screen"
          v-model="model.password"
          :autocomplete="signingIn ? 'current-password' : 'new-password'"
          :placeholder="signingIn ? undefined : '8 characters or more'"
          show-password
        />
      </MtFormItem>
      <MtFormItem v-if="!signingIn" prop="again" label="Password again">
        <MtInput v-model="model.again" autocomplete="new-password" show-password />
      </MtFormItem>
      <MtFormItem v-if="screen === 'signUp'" prop="terms" size="default" class="account-terms">
        <MtCheckbox v-model="model.terms" label="I accept the terms of service" />
      </MtFormItem>
      <MtButton type="primary" native-type="submit" class="account-submit">{{
        screens[screen].action
      }}</MtButton>
    </MtForm>

    <p class="account-links">
      <template v-if="signingIn">
        <MtButton type="primary" link @click="show('reset')">Forgot password?</MtButton>
        <MtButton type="primary" link @click="show('signUp')">Create an account</MtButton>
      </template>
      <MtButton v-else type="primary" link @click="show('signIn')">Back to sign in</MtButton>
    </p>
  </main>
</template>

<style>
.account {
  max-inline-size: 23rem;
  margin-inline: auto;
}

.account h1 {
  margin: var(--mt-space-4) 0 var(--mt-space-1);
  outline: 0;
  font-size: 1.5rem;
  font-weight: var(--mt-font-weight-bold);
  line-height: 1.25;
}

.account-lead {
  margin: 0 0 var(--mt-space-6);
  color: var(--mt-color-text-muted);
  font-size: var(--mt-font-size-lg);
}

/* A phone number reads from its prefix on, left to right, in any language. */
.account-phone {
  direction: ltr;
}

.account .account-region {
  inline-size: 7.5rem;
}

.account-code {
  flex: 1 1 13rem;
}

.account-send {
  flex: 1 0 8rem;
  align-self: start;
  font-variant-numeric: tabular-nums;
}

.account-terms {
  margin-block-start: calc(-1 * var(--mt-space-2));
}

.account-submit {
  inline-size: 100%;
}

.account-links {
  display: flex;
  flex-wrap: wrap;
  justify-content: space-between;
  gap: var(--mt-space-2);
  margin-block: var(--mt-space-4) 0;
}
</style>
