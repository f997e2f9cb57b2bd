import { HttpCode, RequestMapping, RequestMethod, type ExecutionContext } from '@nestjs/common'
import { API_PREFIX, type RouteDefinition, type RouteResult } from '@repo/contracts'

const contracts = new WeakMap<object, RouteDefinition>()

type Element<Value> = Value extends readonly (infer Item)[]
  ? Item
  : Value extends { data: (infer Item)[]; meta: unknown }
    ? Item
    : Value

type WrongFields<Given, Wanted> = {
  [Field in keyof Wanted & string]: Given extends Pick<Wanted, Field> ? never : Field
}[keyof Wanted & string]

/** The compiler prints this in place of both types in full. */
type Verdict<Given, Wanted> = [Given] extends [Promise<Wanted>]
  ? undefined
  : [WrongFields<Element<Awaited<Given>>, Element<Wanted>>] extends [never]
    ? { problem: 'The handler must return a promise of its contract’s response.' }
    : { missingOrWrongField: WrongFields<Element<Awaited<Given>>, Element<Wanted>> }

/** Serves a route of the contracts. A handler that returns something else does not compile. */
export function Route<Contract extends RouteDefinition>(route: Contract) {
  return <Handler extends (...inputs: never[]) => unknown>(
    controller: object,
    name: string,
    descriptor: TypedPropertyDescriptor<Handler>,
  ): Verdict<ReturnType<Handler>, RouteResult<Contract>> => {
    const mapping = { path: API_PREFIX + route.path, method: RequestMethod[route.method] }
    RequestMapping(mapping)(controller, name, descriptor)
    HttpCode(route.response.status)(controller, name, descriptor)
    if (descriptor.value) contracts.set(descriptor.value, route)
    return undefined as never
  }
}

export function contractOf(handler: object): RouteDefinition | undefined {
  return contracts.get(handler)
}

export function routeOf(context: ExecutionContext): RouteDefinition {
  const route = contractOf(context.getHandler())
  if (!route) throw new Error(`${context.getHandler().name} has no contract`)
  return route
}
