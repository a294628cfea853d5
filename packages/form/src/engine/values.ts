// The validator's copying and comparing, made to see through Vue's proxies and refs.
import { clone, isSame, snapshot } from '@mortise/validator/internal'
import { toRaw, unref } from 'vue'

const unwrap = <T>(value: T): T => toRaw(unref(value) as T)

/** A copy to compare with, or to hand out. */
export const copyOf = <T>(value: T): T => clone(value, { unwrap })

export const snapshotOf = <T extends object>(model: T): T => snapshot(model, { unwrap })

/** A copy to put into the model: no object stands in it twice. */
export const editableCopyOf = <T>(value: T): T => clone(value, { unwrap, apart: true })

export const isSameValue = (copy: unknown, value: unknown): boolean =>
  isSame(copy, value, { unwrap })

/** As `isSameValue`, but one kind of blank is not another. */
export const isExactly = (copy: unknown, value: unknown): boolean =>
  isSame(copy, value, { unwrap, strict: true })
