import { Ability, type RawRuleOf } from '@casl/ability'
import { rulesToCondition } from '@casl/ability/extra'
import { prismaQuery } from '@casl/prisma/runtime'
import type { ErrorCode } from '../http/errors.ts'
import type { Permission } from './permissions.ts'

/** Whom the rules are about. A `Member` in the API is one. */
export interface RuleActor<Held = Permission> {
  userId: string
  can(permission: Held): boolean
}

type Filter<Value> = [Value] extends [readonly (infer Item)[]]
  ? { has?: Item; hasSome?: Item[] }
  : [NonNullable<Value>] extends [string | number | boolean | Date]
    ? Value | { in?: NonNullable<Value>[]; not?: Value }
    : { is: Conditions<Value> }

/** Written as Prisma's `where`, so that they test one row and also filter a list. */
export type Conditions<Row> = { [Field in keyof Row]?: Filter<Row[Field]> } & {
  OR?: Conditions<Row>[]
}

interface Builder<Row, Action> {
  can: (actions: Action | Action[], conditions?: Conditions<Row>) => void
  /** Wins over the rules before it. `because` is the error that the API then gives. */
  cannot: (actions: Action | Action[], conditions: Conditions<Row>, because: ErrorCode) => void
}

export interface Rules<Row, Action extends string, Held = Permission> {
  for(actor: RuleActor<Held>): {
    may: (action: Action, row: Row) => boolean
    /** Undefined if the actor may. */
    whyNot: (action: Action, row: Row) => ErrorCode | undefined
    /** A Prisma `where` for the rows that they may, or null if no rule allows any. */
    where: (action: Action) => object | null
  }
}

type RowAbility = Ability<[string, 'Row' | object], Record<string, unknown>>

/** Who may do what to one kind of row. The API, its lists and the web app all ask these. */
export function defineRules<Row extends object, Action extends string, Held = Permission>(
  write: (rules: Builder<Row, Action>, actor: RuleActor<Held>) => void,
): Rules<Row, Action, Held> {
  return {
    for(actor) {
      const rules: RawRuleOf<RowAbility>[] = []
      const add = (action: Action | Action[], conditions?: object, reason?: ErrorCode) => {
        const rule = { action, conditions: conditions as Record<string, unknown>, reason }
        rules.push({ ...rule, subject: 'Row', inverted: reason !== undefined })
      }
      write({ can: add, cannot: add }, actor)
      return ask(
        new Ability(rules, {
          conditionsMatcher: prismaQuery,
          detectSubjectType: () => 'Row',
          // By default `manage` stands for every action.
          anyAction: '*',
        }),
      )
    },
  }
}

function ask(ability: RowAbility) {
  return {
    may: (action: string, row: object) => ability.can(action, row),

    whyNot(action: string, row: object) {
      if (ability.can(action, row)) return undefined
      return (ability.relevantRuleFor(action, row)?.reason ?? 'FORBIDDEN') as ErrorCode
    },

    where: (action: string) =>
      rulesToCondition<RowAbility, object, object>(
        ability.rulesFor(action, 'Row'),
        ({ inverted, conditions = {} }) => (inverted ? { NOT: conditions } : conditions),
        { and: (AND) => ({ AND }), or: (OR) => ({ OR }), empty: () => ({}) },
      ),
  }
}
