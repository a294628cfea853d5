import type { PickerProps } from '@mortise/dates/internal'

export interface TimePickerProps extends PickerProps {
  /** Picks a start and an end. An end before the start is on the next day. */
  isRange?: boolean
}
