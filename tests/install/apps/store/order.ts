import dayjs, { type Dayjs } from 'dayjs'
import { defineStore } from 'pinia'
import { reactive } from 'vue'
import { z } from 'zod'

export const woods = reactive([
  { id: 1, name: 'Ash' },
  { id: 2, name: 'Oak' },
  { id: 3, name: 'Elm' },
])

export const useOrder = defineStore('order', {
  state: () => ({ customer: 'Robin', wood: woods[0], due: dayjs('2027-03-05') }),
  actions: {
    postpone() {
      this.due = this.due.add(1, 'day')
    },
  },
})

export const schema = z.object({
  customer: z.string().trim().min(3, 'Use three letters or more'),
  wood: z.object({ id: z.number(), name: z.string() }),
  due: z
    .custom<Dayjs>(dayjs.isDayjs)
    .refine((day) => day.day() !== 0, 'We are closed on Sundays')
    .transform((day) => day.format('YYYY-MM-DD')),
})
