// What is read of the answers of Figma's REST API. Any of it may be absent.
import type { Box } from '../types'

export interface FigmaColor {
  r: number
  g: number
  b: number
  a: number
}

export interface FigmaPaint {
  type: string
  visible?: boolean
  opacity?: number
  color?: FigmaColor
  gradientHandlePositions?: { x: number; y: number }[]
  gradientStops?: { position: number; color: FigmaColor }[]
  imageRef?: string
  scaleMode?: string
}

export interface TypeStyle {
  fontFamily?: string
  fontSize?: number
  fontWeight?: number
  italic?: boolean
  letterSpacing?: number
  lineHeightPx?: number
  textCase?: string
  textDecoration?: string
  textAlignHorizontal?: string
  textAlignVertical?: string
  textAutoResize?: string
  fills?: FigmaPaint[]
}

export interface FigmaNode {
  id: string
  name: string
  type: string
  visible?: boolean
  children?: FigmaNode[]
  absoluteBoundingBox?: Box | null
  size?: { x: number; y: number }
  /** Radians. */
  rotation?: number
  relativeTransform?: number[][]
  opacity?: number
  fills?: FigmaPaint[]
  strokes?: FigmaPaint[]
  strokeWeight?: number
  strokeAlign?: string
  strokeDashes?: number[]
  effects?: (FigmaPaint & { offset?: { x: number; y: number }; radius: number; spread?: number })[]
  cornerRadius?: number
  rectangleCornerRadii?: number[]
  fillGeometry?: { path: string; windingRule: string }[]
  strokeGeometry?: { path: string; windingRule: string }[]
  clipsContent?: boolean
  isMask?: boolean
  componentId?: string
  characters?: string
  style?: TypeStyle
  characterStyleOverrides?: number[]
  styleOverrideTable?: Record<number, TypeStyle>
}

export interface FigmaAnswer {
  name?: string
  document?: FigmaNode
  nodes?: Record<string, FigmaAnswer | null>
  components?: Record<string, { key?: string; name?: string; componentSetId?: string }>
  componentSets?: Record<string, { name?: string }>
  err?: string
}
