// What is read of Sketch's format. Any of it may be absent.
export interface SketchColor {
  red: number
  green: number
  blue: number
  alpha: number
}

export interface Reference {
  _ref: string
}

export interface SketchPaint {
  isEnabled?: boolean
  fillType?: number
  color?: SketchColor
  contextSettings?: { opacity: number }
  gradient?: {
    gradientType: number
    from: string
    to: string
    stops: { position: number; color: SketchColor }[]
  }
  image?: Reference
  patternFillType?: number
  position?: number
  thickness?: number
}

export interface SketchShadow extends SketchPaint {
  offsetX: number
  offsetY: number
  blurRadius: number
  spread: number
  isInnerShadow?: boolean
}

export interface Attributes {
  MSAttributedStringFontAttribute?: { attributes?: { name: string; size: number } }
  MSAttributedStringColorAttribute?: SketchColor
  MSAttributedStringTextTransformAttribute?: number
  paragraphStyle?: { alignment?: number; maximumLineHeight?: number }
  kerning?: number
  underlineStyle?: number
  strikethroughStyle?: number
}

export interface SketchStyle {
  fills?: SketchPaint[]
  borders?: SketchPaint[]
  shadows?: SketchShadow[]
  innerShadows?: SketchShadow[]
  borderOptions?: { dashPattern?: number[] }
  blur?: { isEnabled: boolean; type: number; radius: number }
  contextSettings?: { opacity: number }
  corners?: { radii?: number[] }
  windingRule?: number
  textStyle?: { encodedAttributes?: Attributes; verticalAlignment?: number }
}

export interface AttributedString {
  string?: string
  attributes?: { location: number; length: number; attributes: Attributes }[]
  archivedAttributedString?: { _archive: string }
}

export interface Outline {
  isClosed?: boolean
  points?: {
    point: string
    curveFrom: string
    curveTo: string
    hasCurveFrom: boolean
    hasCurveTo: boolean
    cornerRadius: number
  }[]
}

export interface SketchLayer extends Outline {
  _class: string
  do_objectID: string
  name?: string
  frame: { x: number; y: number; width: number; height: number }
  isVisible?: boolean
  rotation?: number
  isFlippedHorizontal?: boolean
  isFlippedVertical?: boolean
  hasClippingMask?: boolean
  shouldBreakMaskChain?: boolean
  booleanOperation?: number
  style?: SketchStyle
  layers?: SketchLayer[]
  /** Before format 102, a shape's outline. */
  path?: Outline
  edited?: boolean
  resizingConstraint?: number
  horizontalPins?: number
  verticalPins?: number
  horizontalSizing?: number
  verticalSizing?: number
  groupBehavior?: number
  clippingBehavior?: number
  hasBackgroundColor?: boolean
  backgroundColor?: SketchColor
  includeBackgroundColorInInstance?: boolean
  image?: Reference
  attributedString?: AttributedString
  textBehaviour?: number
  glyphBounds?: string
  symbolID?: string
  scale?: number
  overrideValues?: { overrideName: string; value: unknown }[]
  overrides?: Record<string, unknown>
}

export interface SharedStyle {
  do_objectID: string
  value: SketchStyle
}

export interface SketchDocument {
  pages: Reference[]
  layerStyles?: { objects: SharedStyle[] }
  layerTextStyles?: { objects: SharedStyle[] }
  foreignLayerStyles?: { localSharedStyle: SharedStyle }[]
  foreignTextStyles?: { localSharedStyle: SharedStyle }[]
  foreignSymbols?: { symbolMaster: SketchLayer; originalMaster?: SketchLayer }[]
}
