import {
  routes,
  type CreateFeatureData,
  type CreatePlanData,
  type CreateProductData,
  type RouteInput,
  type UpdateFeatureData,
  type UpdatePlanData,
  type UpdateProductData,
} from '@repo/contracts'
import { useApi } from '~/common/api/use-api'

export function useAdminCatalogApi() {
  const api = useApi()

  return {
    products: {
      list: (query: RouteInput<typeof routes.listAdminProducts>['query']) =>
        api(routes.listAdminProducts, { query }),
      create: (body: CreateProductData) => api(routes.createProduct, { body }),
      update: (productId: string, body: UpdateProductData) =>
        api(routes.updateProduct, { params: { productId }, body }),
      remove: (productId: string) => api(routes.deleteProduct, { params: { productId } }),
    },
    features: {
      list: (query: RouteInput<typeof routes.listAdminFeatures>['query']) =>
        api(routes.listAdminFeatures, { query }),
      create: (body: CreateFeatureData) => api(routes.createFeature, { body }),
      update: (featureId: string, body: UpdateFeatureData) =>
        api(routes.updateFeature, { params: { featureId }, body }),
      remove: (featureId: string) => api(routes.deleteFeature, { params: { featureId } }),
    },
    plans: {
      list: (query: RouteInput<typeof routes.listAdminPlans>['query']) =>
        api(routes.listAdminPlans, { query }),
      get: (planId: string) => api(routes.getAdminPlan, { params: { planId } }),
      create: (body: CreatePlanData) => api(routes.createPlan, { body }),
      update: (planId: string, body: UpdatePlanData) =>
        api(routes.updatePlan, { params: { planId }, body }),
      duplicate: (planId: string) => api(routes.duplicatePlan, { params: { planId } }),
      remove: (planId: string) => api(routes.deletePlan, { params: { planId } }),
    },
  }
}
