// Layers as Sketch's published format has them.
import { idOf, markerOf } from './ids'
import type { Part } from './trace'

type Frame = Part['frame']

const WEIGHTS: Record<number, string> = { 500: 'Medium', 600: 'SemiBold', 700: 'Bold' }
const CORNERS = ['{0, 0}', '{1, 0}', '{1, 1}', '{0, 1}']

const colorOf = ([red, green, blue, alpha]: number[]): object => ({
  _class: 'color',
  red,
  green,
  blue,
  alpha,
})
const blend = (opacity = 1): object => ({
  _class: 'graphicsContextSettings',
  blendMode: 0,
  opacity,
})
const RULER = { _class: 'rulerData', base: 0, guides: [] }

const paintOf = (color: number[]): object => ({
  isEnabled: true,
  fillType: 0,
  color: colorOf(color),
  contextSettings: blend(),
  gradient: {
    _class: 'gradient',
    gradientType: 0,
    elipseLength: 0,
    from: '{0.5, 0}',
    to: '{0.5, 1}',
    stops: [{ _class: 'gradientStop', position: 0, color: colorOf(color) }],
  },
})

const styleOf = (id: string, more: object = {}): object => ({
  _class: 'style',
  do_objectID: idOf(`${id} style`),
  startMarkerType: 0,
  endMarkerType: 0,
  miterLimit: 10,
  windingRule: 1,
  innerShadows: [],
  borderOptions: {
    _class: 'borderOptions',
    isEnabled: true,
    dashPattern: [],
    lineCapStyle: 0,
    lineJoinStyle: 0,
  },
  colorControls: {
    _class: 'colorControls',
    isEnabled: false,
    brightness: 0,
    contrast: 1,
    hue: 0,
    saturation: 1,
  },
  ...more,
})

const layerOf = (_class: string, id: string, name: string, frame: Frame, more: object): object => ({
  _class,
  do_objectID: idOf(`${id} layer`),
  name,
  nameIsFixed: true,
  frame: { _class: 'rect', constrainProportions: false, ...frame },
  booleanOperation: -1,
  exportOptions: {
    _class: 'exportOptions',
    exportFormats: [],
    includedLayerIds: [],
    layerOptions: 0,
    shouldTrim: false,
  },
  isFixedToViewport: false,
  isFlippedHorizontal: false,
  isFlippedVertical: false,
  isLocked: false,
  isTemplate: false,
  isVisible: true,
  layerListExpandedType: 0,
  resizingConstraint: 63,
  resizingType: 0,
  rotation: 0,
  shouldBreakMaskChain: false,
  style: styleOf(id),
  ...more,
})

const rectangleOf = (radii: number[] = []): object => ({
  edited: false,
  isClosed: true,
  pointRadiusBehaviour: 1,
  fixedRadius: radii[0] ?? 0,
  hasConvertedToNewRoundCorners: true,
  needsConvertionToNewRoundCorners: false,
  points: CORNERS.map((point, at) => ({
    _class: 'curvePoint',
    point,
    curveFrom: point,
    curveTo: point,
    hasCurveFrom: false,
    hasCurveTo: false,
    curveMode: 1,
    cornerRadius: radii[at] ?? 0,
    cornerStyle: 0,
  })),
})

function textOf({ text, font, color, frame }: Part, id: string): object {
  const attributes = {
    MSAttributedStringFontAttribute: {
      _class: 'fontDescriptor',
      attributes: { name: `Inter-${WEIGHTS[font!.weight] ?? 'Regular'}`, size: font!.size },
    },
    MSAttributedStringColorAttribute: colorOf(color!),
    paragraphStyle: {
      _class: 'paragraphStyle',
      alignment: font!.isCentered ? 2 : 0,
      minimumLineHeight: font!.lineHeight,
      maximumLineHeight: font!.lineHeight,
    },
  }
  return {
    attributedString: {
      _class: 'attributedString',
      string: text,
      attributes: [{ _class: 'stringAttribute', location: 0, length: text!.length, attributes }],
    },
    automaticallyDrawOnUnderlyingPath: false,
    dontSynchroniseWithSymbol: false,
    lineSpacingBehaviour: 2,
    textBehaviour: frame.height > font!.lineHeight ? 1 : 0,
    glyphBounds: `{{0, 0}, {${frame.width}, ${frame.height}}}`,
    style: styleOf(id, {
      textStyle: { _class: 'textStyle', verticalAlignment: 0, encodedAttributes: attributes },
    }),
  }
}

/** Small things keep their size, and their distance from the nearer side. The rest stretches. */
function constraintOf({ kind, frame, font }: Part, width: number): number {
  const [LEFT, WIDTH, RIGHT, HEIGHT] = [4, 2, 1, 16]
  if (kind === 'box' && frame.width > width / 2) return 63 - LEFT - RIGHT
  if (font?.isCentered) return 63 - WIDTH - HEIGHT
  return 63 - WIDTH - HEIGHT - (frame.x > width / 2 ? RIGHT : LEFT)
}

function partOf(part: Part, id: string, width: number): object {
  const { frame, color, border } = part
  const resizingConstraint = constraintOf(part, width)
  if (part.kind === 'text')
    return layerOf('text', id, part.text!, frame, { resizingConstraint, ...textOf(part, id) })
  if (part.kind === 'picture') {
    const image = { _class: 'MSJSONFileReference', _ref_class: 'MSImageData', _ref: part.picture }
    const more = {
      image,
      fillReplacesImage: false,
      intendedDPI: 216,
      clippingMask: '{{0, 0}, {1, 1}}',
    }
    return layerOf('bitmap', id, 'Icon', frame, { resizingConstraint, ...more })
  }
  const noise = { noiseIndex: 0, noiseIntensity: 0, patternFillType: 1, patternTileScale: 1 }
  const style = styleOf(id, {
    fills: color![3] ? [{ _class: 'fill', ...paintOf(color!), ...noise }] : [],
    borders: border
      ? [{ _class: 'border', ...paintOf(border.color), position: 1, thickness: border.width }]
      : [],
  })
  return layerOf('rectangle', id, 'Box', frame, {
    resizingConstraint,
    style,
    ...rectangleOf(part.radii),
  })
}

/** The parts are relative to the frame. */
export function masterOf(name: string, frame: Frame, parts: Part[]): object {
  const whole = { ...frame, x: 0, y: 0 }
  const marker = layerOf('rectangle', `${name} marker`, markerOf(name), whole, {
    ...rectangleOf(),
    isLocked: true,
    style: styleOf(`${name} marker`, { contextSettings: blend(0) }),
  })
  return layerOf('symbolMaster', name, `Mortise/${name}`, frame, {
    symbolID: idOf(name),
    layers: [marker, ...parts.map((part, at) => partOf(part, `${name} ${at}`, frame.width))],
    allowsOverrides: true,
    overrideProperties: [],
    backgroundColor: colorOf([1, 1, 1, 1]),
    hasBackgroundColor: false,
    includeBackgroundColorInExport: false,
    includeBackgroundColorInInstance: false,
    isFlowHome: false,
    resizesContent: false,
    hasClickThrough: true,
    horizontalRulerData: RULER,
    verticalRulerData: RULER,
  })
}

export const pageOf = (layers: object[]): object =>
  layerOf(
    'page',
    'page',
    'Symbols',
    { x: 0, y: 0, width: 0, height: 0 },
    {
      layers,
      hasClickThrough: true,
      horizontalRulerData: RULER,
      verticalRulerData: RULER,
    },
  )
