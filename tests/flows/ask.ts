import type { Tab } from './engines/engine'
import type { Probe } from './page/probe'

/** Calls the probe in the page. */
export async function ask<Name extends keyof Probe>(
  tab: Tab,
  name: Name,
  ...args: Parameters<Probe[Name]>
): Promise<Awaited<ReturnType<Probe[Name]>>> {
  const call = `probe.${name}(...${JSON.stringify(args)})`
  // As text, since drivers differ in what they make of `undefined` and of an error.
  const { value, error } = JSON.parse(
    await tab.evaluate(
      `(async () => ${call})().then((value) => ({ value }), (error) => ({ error: error.message })).then(JSON.stringify)`,
    ),
  )
  if (error) throw new Error(`${error}: ${call}`)
  return value
}
