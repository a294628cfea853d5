export type AlertType = 'info' | 'success' | 'warning' | 'error'

export interface AlertProps {
  /** A warning or an error interrupts a screen reader; the others wait their turn. */
  type?: AlertType
  /** The main line. */
  title?: string
  /** Text under the title. */
  description?: string
  /** Shows a button that dismisses it. */
  closable?: boolean
  /** Shows the icon of its type. */
  showIcon?: boolean
  /** Centres the icon and the text. */
  center?: boolean
  /** `dark` fills it with the solid colour of its type. */
  effect?: 'light' | 'dark'
}
