import type * as z from 'zod'
import { listQuery } from '../../http/list-query.ts'
import { created, noContent, one, paged } from '../../http/replies.ts'
import { defineRoute } from '../../http/route.ts'
import { describedFields, describedFilters, identifier } from './fields.ts'
import { adminProduct } from './shapes.ts'

const fields = describedFields.extend({ slug: identifier })

export const listAdminProducts = defineRoute({
  method: 'GET',
  path: '/admin/products',
  summary: 'List the products, active or not',
  access: { admin: 'products.view' },
  query: listQuery({
    sorts: ['created_at', 'name'],
    defaultSort: '-created_at',
    filters: describedFilters,
    includes: ['plans', 'plansCount'],
  }),
  response: paged(adminProduct),
})
export type ListAdminProductsFilters = z.output<typeof listAdminProducts.query>

export const getAdminProduct = defineRoute({
  method: 'GET',
  path: '/admin/products/:productId',
  summary: 'Read a product',
  access: { admin: 'products.view' },
  response: one(adminProduct),
})

export const createProduct = defineRoute({
  method: 'POST',
  path: '/admin/products',
  summary: 'Create a product',
  access: { admin: 'products.create' },
  needs: 'inPerson',
  body: fields,
  response: created(adminProduct),
})
export type CreateProductData = z.output<typeof createProduct.body>

export const updateProduct = defineRoute({
  method: 'PATCH',
  path: '/admin/products/:productId',
  summary: 'Change a product',
  access: { admin: 'products.update' },
  needs: 'inPerson',
  body: fields.partial(),
  response: one(adminProduct),
})
export type UpdateProductData = z.output<typeof updateProduct.body>

export const deleteProduct = defineRoute({
  method: 'DELETE',
  path: '/admin/products/:productId',
  summary: 'Delete a product that has no plans',
  access: { admin: 'products.delete' },
  needs: 'inPerson',
  response: noContent(),
  errors: ['IN_USE'],
})
