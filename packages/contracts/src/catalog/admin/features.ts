import type * as z from 'zod'
import { listQuery } from '../../http/list-query.ts'
import { created, noContent, one, paged } from '../../http/replies.ts'
import { defineRoute } from '../../http/route.ts'
import { searchTerm } from '../../validation/fields.ts'
import { meter } from '../plan.ts'
import { describedFields, describedFilters, identifier } from './fields.ts'
import { adminFeature } from './shapes.ts'

const fields = describedFields.extend({ code: identifier, meter: meter.nullish() })

export const listAdminFeatures = defineRoute({
  method: 'GET',
  path: '/admin/features',
  summary: 'List the features, active or not',
  access: { admin: 'features.view' },
  query: listQuery({
    sorts: ['code', 'created_at', 'name'],
    defaultSort: 'code',
    filters: { ...describedFilters, code: searchTerm },
  }),
  response: paged(adminFeature),
})
export type ListAdminFeaturesFilters = z.output<typeof listAdminFeatures.query>

export const getAdminFeature = defineRoute({
  method: 'GET',
  path: '/admin/features/:featureId',
  summary: 'Read a feature',
  access: { admin: 'features.view' },
  response: one(adminFeature),
})

export const createFeature = defineRoute({
  method: 'POST',
  path: '/admin/features',
  summary: 'Create a feature',
  access: { admin: 'features.create' },
  needs: 'inPerson',
  body: fields,
  response: created(adminFeature),
})
export type CreateFeatureData = z.output<typeof createFeature.body>

export const updateFeature = defineRoute({
  method: 'PATCH',
  path: '/admin/features/:featureId',
  summary: 'Change a feature',
  access: { admin: 'features.update' },
  needs: 'inPerson',
  body: fields.partial(),
  response: one(adminFeature),
  errors: ['SYSTEM_FEATURE', 'IN_USE'],
})
export type UpdateFeatureData = z.output<typeof updateFeature.body>

export const deleteFeature = defineRoute({
  method: 'DELETE',
  path: '/admin/features/:featureId',
  summary: 'Delete a feature that no plan grants',
  access: { admin: 'features.delete' },
  needs: 'inPerson',
  response: noContent(),
  errors: ['SYSTEM_FEATURE', 'IN_USE'],
})
