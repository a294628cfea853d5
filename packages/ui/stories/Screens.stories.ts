import type { Meta } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { title: 'Screens/Examples', parameters: { readme: false } } satisfies Meta

export const Account = example(
  'ui/Account',
  'Sign-in, sign-up and password reset. The code is 123456, the password is "dovetail", and the name "admin" is taken.',
)
export const Checkout = example(
  'ui/Checkout',
  'The server refuses the postcode 00000, and declines a card that ends in 0002.',
)
export const Customers = example(
  'ui/Customers',
  'One dialog adds and edits. Its form stands in tabs and columns, and a failed submit opens the tab of the first error.',
)
export const Invoice = example('ui/Invoice')
export const Kit = example(
  'ui/Kit',
  'What the Sketch kit is drawn from, and the annotator takes its code from.',
)
