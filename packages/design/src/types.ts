export interface Box {
  x: number
  y: number
  width: number
  height: number
}

/** `#rrggbb`, or `#rrggbbaa` where it lets something through. */
export type Color = string

export type Paint =
  | { type: 'color'; color: Color }
  | {
      type: 'linear' | 'radial'
      /** As shares of the layer's width and height. */
      from: [x: number, y: number]
      to: [x: number, y: number]
      stops: { at: number; color: Color }[]
    }
  | {
      type: 'image'
      /** A key of the design's `images`, which may lack it. */
      image: string
      fit: 'cover' | 'contain' | 'stretch'
    }

export interface Stroke {
  paint: Paint
  width: number
  position: 'inside' | 'center' | 'outside'
  dashes?: number[]
}

export interface Shadow {
  color: Color
  x: number
  y: number
  blur: number
  spread: number
  isInner: boolean
}

export interface Font {
  family: string
  size: number
  weight: number
  color: Color
  isItalic?: boolean
  decoration?: 'underline' | 'line-through'
  letterSpacing?: number
  lineHeight?: number
}

export interface TextRun {
  text: string
  font: Font
}

/** Relative to its layer. The file stores no line breaks, so these are estimated. */
export interface TextLine extends Box {
  baseline: number
  runs: TextRun[]
}

export interface Text {
  content: string
  /** What its master says, where a Sketch instance says something else. */
  original?: string
  /** That of its first letter. */
  font: Font
  align: 'left' | 'center' | 'right'
  lines: TextLine[]
}

export interface Shape {
  form: 'rectangle' | 'oval' | 'path'
  /** SVG path data relative to the layer. Each part is combined with those before it. */
  parts: { path: string; operation: 'add' | 'subtract' | 'intersect' }[]
  /** The largest of its corners. */
  radius: number
  fillRule: 'evenodd' | 'nonzero'
}

export interface SymbolInfo {
  /** In this file. */
  id: string
  /** What it goes by in every file: its id in its Sketch library, or a Figma component's key. */
  key: string
  /** Its master's. Absent where the file lacks the master. */
  name?: string
}

export interface Layer {
  /** Unique in the design. In Sketch, a layer inside an instance has the instance's id and `/` before its own. */
  id: string
  name: string
  /** A `frame` is an artboard or a frame, and a `master` is a symbol's master or a Figma component. */
  kind: 'frame' | 'group' | 'master' | 'instance' | 'shape' | 'text' | 'image'
  /** Relative to its parent, before it is turned. */
  frame: Box
  /** On its page, around all its corners. */
  box: Box
  /** Degrees, clockwise about its centre. A flip comes after it. */
  rotation: number
  flipX: boolean
  flipY: boolean
  opacity: number
  blur: number
  fills: Paint[]
  strokes: Stroke[]
  shadows: Shadow[]
  /** Its children are cut off at its edge. */
  clips: boolean
  /** `starts`: it clips its later siblings. `ends`: it and they are free of an earlier mask. */
  mask?: 'starts' | 'ends'
  shape?: Shape
  text?: Text
  symbol?: SymbolInfo
  /** Back to front. Hidden layers are left out. */
  children: Layer[]
}

export interface Page {
  id: string
  name: string
  layers: Layer[]
}

export interface Design {
  source: 'sketch' | 'figma'
  pages: Page[]
  /** Data URLs. */
  images: Record<string, string>
  /** What could not be read, such as a master that the file lacks. */
  warnings: string[]
}

/** Something that shows by itself, in a design or on a page. Its place is relative to its `Look`. */
export interface Leaf extends Box {
  /** A `box` is a filled or outlined area, a line or a control. An `image` may be a background. */
  kind: 'text' | 'image' | 'icon' | 'box'
  /** Of a text, an icon, or a box's fill. */
  color?: Color
  borderColor?: Color
  radius?: number
  fontSize?: number
  fontWeight?: number
}

/** What a part of a design, or a component on a page, is compared by. It holds no names and no words. */
export interface Look {
  width: number
  height: number
  /** Back to front. */
  leaves: Leaf[]
  /** Of a component, the share of its leaves that came through its slots. */
  slotted?: number
}
