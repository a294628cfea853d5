import type { Component } from 'vue'

export type StepStatus = 'wait' | 'process' | 'finish' | 'error' | 'success'

export interface StepsProps {
  /** Steps run across or down. */
  direction?: 'horizontal' | 'vertical'
  /** Each step is a button that makes it the current one. */
  clickable?: boolean
  /** A compact bar of titles. */
  simple?: boolean
  /** Centres each title under its marker. */
  alignCenter?: boolean
  /** The status of the steps before the current one. */
  finishStatus?: StepStatus
  /** The status of the current step. */
  processStatus?: StepStatus
  /** With no children, draws this many numbered steps. */
  count?: number
  /** The colour of the current and finished steps. */
  activeColor?: string
  /** The colour of the markers and lines that are still to come. */
  defaultColor?: string
}

export interface StepProps {
  /** The step's name. */
  title?: string
  /** A line under the title. */
  description?: string
  /** An icon component in place of the number. */
  icon?: Component
  /** Overrides the status that follows from `active`. */
  status?: StepStatus
  /** The step cannot be chosen in a clickable list. */
  disabled?: boolean
}
