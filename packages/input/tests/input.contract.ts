import { textIn, type Fixture } from '../../../tests/contract/fixture'

const text: Fixture = {
  component: 'MtInput',
  props: { clearable: true },
  role: 'textbox',
  empty: '',
  samples: [
    { value: 'ash', posts: ['ash'] },
    { value: 'oak', posts: ['oak'] },
  ],
  keys: [...'ash'],
  repeats: [' ', 'Backspace'],
  otherProps: [{ readonly: true }, { showPassword: true }],
  read: textIn,
}

export default [
  text,
  { ...text, variant: 'lazy', props: { modelModifiers: { lazy: true } }, keys: [...'ash', 'Tab'] },
  {
    ...text,
    variant: 'textarea',
    props: { type: 'textarea', autosize: true },
    repeats: [' ', 'Backspace', 'Enter'],
    otherProps: [{ autosize: false }],
  },
] satisfies Fixture[]
