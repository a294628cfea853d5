import { useErrorReporter } from '@mortise/utils/internal'
import { nextTick } from 'vue'
import { post, send } from './request'
import type { UploadFile, UploadProps, UploadRawFile, UploadUserFile } from './types'
import { Flight, type Flights } from './use-flights'
import { factsOf, toRawFile, type List } from './use-list'

interface Listeners {
  onRefused(file: UploadFile, reason: string): void
  onEnded(file: UploadFile): void
}

/** A plain `Error` is meant for the person. A `TypeError` is not, nor is a dialog's `'cancel'`. */
const reasonIn = (error: unknown): string | undefined =>
  error instanceof Error && error.name === 'Error' ? error.message : undefined

/** Gives the function that takes a file through `before-upload`, the request and the app's hooks. */
export function useSending(
  props: UploadProps,
  list: List,
  flights: Flights,
  { onRefused, onEnded }: Listeners,
): (file: UploadFile) => void {
  const report = useErrorReporter()
  /** A retry must not shrink or stamp a picture a second time. */
  const prepared = new WeakSet<File>()
  const hasTarget = (): boolean => !!props.httpRequest || !['', '#'].includes(props.action ?? '')

  function reasonFor(error: unknown): string | undefined {
    if (error instanceof Error && reasonIn(error) === undefined) report(error)
    return reasonIn(error)
  }

  async function prepare(file: UploadFile, flight: Flight): Promise<UploadRawFile | undefined> {
    const raw = file.raw!
    if (prepared.has(raw)) return raw
    let reason: string | undefined
    const answer = await flights
      .ask(flight, () => props.beforeUpload?.(raw))
      .catch((error: unknown) => ((reason = reasonFor(error)), false))
    if (answer instanceof Blob && answer !== raw) return toRawFile(answer, file.uid, file.name)
    if (answer !== false) return raw
    await flights.inTurn(flight, () => {
      flights.stop(file.uid)
      list.drop(file.uid)
      if (reason) onRefused(file, reason)
      props.onRemove?.(file, list.files())
    })
    return undefined
  }

  async function request(file: UploadRawFile, flight: Flight): Promise<unknown> {
    const { signal, state } = flight
    const data = await (typeof props.data === 'function' ? props.data(file) : props.data)
    if (signal.aborted) return
    return flights.ask(flight, () =>
      send(props.httpRequest ?? post, {
        action: props.action ?? '#',
        method: props.method!,
        filename: props.name || 'file',
        headers: props.headers ?? {},
        withCredentials: !!props.withCredentials,
        data: data ?? {},
        file,
        signal,
        onProgress(event) {
          const entry = list.find(file.uid)
          if (!entry || flights.all.get(file.uid) !== flight) return
          state.percentage = Math.min(100, Math.round(event.percent) || 0)
          props.onProgress?.(event, { ...entry, ...state }, list.files())
        },
      }),
    )
  }

  async function fly(file: UploadFile, flight: Flight): Promise<unknown> {
    const { uid } = file
    const raw = await prepare(file, flight)
    if (!raw || flight.signal.aborted) return
    prepared.add(raw)

    const land = (changes: Partial<UploadUserFile>, tell?: (file: UploadFile) => unknown) =>
      flights.inTurn(flight, async () => {
        list.patch(uid, { ...(raw !== file.raw && factsOf(raw)), ...changes })
        // The hooks get the entry as the parent stores it, so that what they write to it shows.
        await nextTick()
        const landed = list.find(uid)
        if (flight.signal.aborted) return
        flights.all.delete(uid)
        flight.resolve(!!landed)
        if (!landed || !tell) return
        tell(landed)
        props.onChange?.(landed, list.files())
        onEnded(landed)
      })
    if (!hasTarget()) return land({ status: 'ready' })

    let response: unknown
    let reason: string | undefined
    try {
      response = await request(raw, flight)
      if (flight.signal.aborted) return
      const verdict = await flights
        .ask(flight, () => props.checkResponse?.(response, list.find(uid) ?? file))
        .catch((error: unknown) => reasonFor(error) || false)
      reason = typeof verdict === 'string' ? verdict : reasonIn(verdict)
      if (reason || verdict === false) throw Object.assign(new Error(reason), { response })
    } catch (thrown) {
      return land({ status: 'fail', response, error: reason }, (landed) =>
        props.onError?.(thrown as Error, landed, list.files()),
      )
    }
    return land({ status: 'success', percentage: 100, response }, (landed) =>
      props.onSuccess?.(response, landed, list.files()),
    )
  }

  return (file) => {
    if (!file.raw || flights.all.has(file.uid) || !(hasTarget() || props.beforeUpload)) return
    const flight = new Flight()
    flights.all.set(file.uid, flight)
    list.patch(file.uid, { status: 'uploading', ...(file.error && { error: undefined }) })
    fly(file, flight).catch((error: unknown) => {
      if (flights.all.get(file.uid) === flight) flights.stop(file.uid)
      report(error)
    })
  }
}
