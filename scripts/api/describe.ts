// Turns one export of a declaration file into the names that an app can come to rely on.
import ts from 'typescript'

const VUE_PROPS = /^(key|ref|ref_for|ref_key|class|style|onVnode.*)$/
const LISTENER = /^on[A-Z]/

/** The language's own members, such as an array's or an error's, are no part of our API. */
const isBuiltIn = ({ declarations = [] }: ts.Symbol): boolean =>
  declarations.some((node) => node.getSourceFile().fileName.includes('/typescript/lib/'))

export function describeExport(checker: ts.TypeChecker, name: string, symbol: ts.Symbol): string[] {
  const typeOf = (member: ts.Symbol): ts.Type =>
    checker.getTypeOfSymbol(member).getNonNullableType()
  const memberType = (type: ts.Type | undefined, key: string): ts.Type | undefined => {
    const member = type?.getProperty(key)
    return member && typeOf(member)
  }
  const membersOf = (type?: ts.Type): ts.Symbol[] =>
    (type?.getProperties() ?? []).filter((each) => !isBuiltIn(each) && !/^(__|\$)/.test(each.name))
  const namesOf = (prefix: string, type?: ts.Type): string[] =>
    membersOf(type).map((member) => `${prefix} ${member.name}`)
  const firstParameter = (type?: ts.Type): ts.Type | undefined => {
    const parameter = type?.getCallSignatures()[0]?.parameters[0]
    return parameter && typeOf(parameter)
  }
  const choicesOf = (prefix: string, type: ts.Type): string[] =>
    (type.isUnion() ? type.types : [type])
      .filter((each) => each.isStringLiteral())
      .map(({ value }) => `${prefix} = ${value}`)

  /** A generic component is a function that carries its parts in `__ctx`; any other is a class. */
  function partsOf(type: ts.Type): Record<'props' | 'slots' | 'exposed', ts.Type | undefined> {
    const instance = type.getConstructSignatures()[0]?.getReturnType()
    const context = memberType(type.getCallSignatures()[0]?.getReturnType(), '__ctx')
    return {
      props: memberType(instance, '$props') ?? memberType(context, 'props'),
      slots: memberType(instance, '$slots') ?? memberType(context, 'slots'),
      exposed: instance ?? firstParameter(memberType(context, 'expose')),
    }
  }

  function describeValue(type: ts.Type): string[] {
    const { props, slots, exposed } = partsOf(type)
    if (!props) {
      const results = type.getCallSignatures().map((call) => call.getReturnType())
      return [...namesOf('has', type), ...results.flatMap((each) => namesOf('returns', each))]
    }
    const own = membersOf(props).filter((prop) => !VUE_PROPS.test(prop.name))
    return [
      ...own.flatMap((prop) =>
        LISTENER.test(prop.name)
          ? `event ${prop.name[2].toLowerCase()}${prop.name.slice(3)}`
          : [`prop ${prop.name}`, ...choicesOf(`prop ${prop.name}`, typeOf(prop))],
      ),
      ...membersOf(slots).flatMap((slot) => [
        `slot ${slot.name}`,
        ...namesOf(`slot ${slot.name} gives`, firstParameter(typeOf(slot))),
      ]),
      ...membersOf(exposed)
        .filter((member) => !props.getProperty(member.name))
        .map((member) => `exposes ${member.name}`),
    ]
  }

  const isValue = symbol.flags & ts.SymbolFlags.Value
  const isType = symbol.flags & ts.SymbolFlags.Type
  return [
    ...(isValue ? describeValue(checker.getTypeOfSymbol(symbol)) : []),
    ...(isType ? namesOf('has', checker.getDeclaredTypeOfSymbol(symbol)) : []),
  ].map((detail) => `${name} ${detail}`)
}
