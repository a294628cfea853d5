export type EngineName = 'chromium' | 'firefox' | 'webkit'

/** All that a browser must do for the flows. Keys and clicks are the browser's own, not scripted. */
export interface Tab {
  goto(url: string): Promise<void>
  /** The value of a JavaScript expression, awaited. It must survive JSON. */
  evaluate<T>(expression: string): Promise<T>
  resize(width: number, height: number): Promise<void>
  move(x: number, y: number): Promise<void>
  click(x: number, y: number, count: number): Promise<void>
  /** Holds the keys down in order, then lets them go. Names are those of `KeyboardEvent.key`. */
  press(keys: string[]): Promise<void>
  /** What the browser itself logged, where it tells: a failed request, a refusal by a policy. */
  complaints: string[]
  close(): Promise<void>
}

export interface Engine {
  newTab(): Promise<Tab>
  close(): Promise<void>
}

interface Keyboard {
  down(key: string): Promise<void>
  up(key: string): Promise<void>
}

export async function chord(keyboard: Keyboard, keys: string[]): Promise<void> {
  for (const key of keys) await keyboard.down(key)
  for (const key of keys.toReversed()) await keyboard.up(key)
}
