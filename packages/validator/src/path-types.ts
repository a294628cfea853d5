type Leaf = string | number | boolean | bigint | symbol | null | undefined | Date | Blob

/** The compiler follows this many levels; below them any path is accepted. */
type Levels = [0, 0, 0, 0, 0, 0]

type Below<T, Key, Index, Left> =
  | Key
  | (Left extends [0, ...infer Rest]
      ? `${Key & string}.${Walk<T, Index, Rest> & string}`
      : `${Key & string}.${string}`)

type Walk<T, Index, Left> = unknown extends T
  ? string
  : T extends Leaf | ((...args: never[]) => unknown)
    ? never
    : T extends readonly (infer Row)[]
      ? Below<Row, Index, Index, Left>
      : {
          [K in keyof T & (string | number)]-?: Below<T[K], `${K}`, Index, Left>
        }[keyof T & (string | number)]

/** Values whose shape is not known. */
export type Values = Record<string, unknown>

/** Every dotted path into `T`, such as `address.city` or `rows.0.qty`. */
export type Path<T> = Walk<T, `${number}`, Levels> & string

/** A key of a rules object: a path in which `*` stands for every row. */
export type RulePath<T> = Walk<T, `${number}` | '*', Levels> & string

type Child<T, Key> = unknown extends T
  ? unknown
  : T extends readonly (infer Row)[]
    ? Row
    : Key extends keyof T
      ? T[Key]
      : undefined

/** The type of the value at a path. */
export type PathValue<T, P extends string> = P extends `${infer Head}.${infer Rest}`
  ? PathValue<Child<T, Head>, Rest>
  : Child<T, P>

/** `a.0.b`, `a[0].b` and `['a', 0, 'b']` are one path. */
export type PathInput = string | readonly (string | number)[]
