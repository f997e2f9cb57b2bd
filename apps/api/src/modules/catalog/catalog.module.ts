import { Module } from '@nestjs/common'
import { PaymentsModule } from '#modules/payments'
import { AddCurrencies } from './actions/add-currencies.ts'
import { CreateCurrency } from './actions/create-currency.ts'
import { CreateFeature } from './actions/create-feature.ts'
import { CreatePlan } from './actions/create-plan.ts'
import { CreateProduct } from './actions/create-product.ts'
import { CreateStripePrice } from './actions/create-stripe-price.ts'
import { DeleteCurrency } from './actions/delete-currency.ts'
import { DeleteEntitlement } from './actions/delete-entitlement.ts'
import { DeleteFeature } from './actions/delete-feature.ts'
import { DeletePlan } from './actions/delete-plan.ts'
import { DeletePrice } from './actions/delete-price.ts'
import { DeleteProduct } from './actions/delete-product.ts'
import { DuplicatePlan } from './actions/duplicate-plan.ts'
import { ImportStripePrice } from './actions/import-stripe-price.ts'
import { LinkStripePrice } from './actions/link-stripe-price.ts'
import { SetEntitlements } from './actions/set-entitlements.ts'
import { SetPrices } from './actions/set-prices.ts'
import { UnlinkStripePrice } from './actions/unlink-stripe-price.ts'
import { UpdateCurrency } from './actions/update-currency.ts'
import { UpdateFeature } from './actions/update-feature.ts'
import { UpdatePlan } from './actions/update-plan.ts'
import { UpdateProduct } from './actions/update-product.ts'
import { CurrenciesController } from './http/currencies.controller.ts'
import { EntitlementsController } from './http/entitlements.controller.ts'
import { FeaturesController } from './http/features.controller.ts'
import { PlansController } from './http/plans.controller.ts'
import { PricesController } from './http/prices.controller.ts'
import { ProductsController } from './http/products.controller.ts'
import { PublicCatalogController } from './http/public-catalog.controller.ts'
import { StripePricesController } from './http/stripe-prices.controller.ts'
import { CatalogCache } from './infrastructure/catalog-cache.ts'
import { CatalogEditor } from './infrastructure/catalog-editor.ts'
import { CheckPrice } from './queries/check-price.ts'
import { GetAdminCurrency } from './queries/get-admin-currency.ts'
import { GetAdminFeature } from './queries/get-admin-feature.ts'
import { GetAdminPlan } from './queries/get-admin-plan.ts'
import { GetAdminProduct } from './queries/get-admin-product.ts'
import { GetStripePriceStatus } from './queries/get-stripe-price-status.ts'
import { ListAddableCurrencies } from './queries/list-addable-currencies.ts'
import { ListAdminCurrencies } from './queries/list-admin-currencies.ts'
import { ListAdminFeatures } from './queries/list-admin-features.ts'
import { ListAdminPlans } from './queries/list-admin-plans.ts'
import { ListAdminProducts } from './queries/list-admin-products.ts'
import { ListCurrencies } from './queries/list-currencies.ts'
import { ListFeatures } from './queries/list-features.ts'
import { ListPlans } from './queries/list-plans.ts'
import { ListProducts } from './queries/list-products.ts'

@Module({
  imports: [PaymentsModule],
  controllers: [
    CurrenciesController,
    EntitlementsController,
    FeaturesController,
    PlansController,
    PricesController,
    ProductsController,
    PublicCatalogController,
    StripePricesController,
  ],
  providers: [
    AddCurrencies,
    CatalogCache,
    CatalogEditor,
    CheckPrice,
    CreateCurrency,
    CreateFeature,
    CreatePlan,
    CreateProduct,
    CreateStripePrice,
    DeleteCurrency,
    DeleteEntitlement,
    DeleteFeature,
    DeletePlan,
    DeletePrice,
    DeleteProduct,
    DuplicatePlan,
    GetAdminCurrency,
    GetAdminFeature,
    GetAdminPlan,
    GetAdminProduct,
    GetStripePriceStatus,
    ImportStripePrice,
    LinkStripePrice,
    ListAddableCurrencies,
    ListAdminCurrencies,
    ListAdminFeatures,
    ListAdminPlans,
    ListAdminProducts,
    ListCurrencies,
    ListFeatures,
    ListPlans,
    ListProducts,
    SetEntitlements,
    SetPrices,
    UnlinkStripePrice,
    UpdateCurrency,
    UpdateFeature,
    UpdatePlan,
    UpdateProduct,
  ],
  exports: [CheckPrice, CreateStripePrice],
})
export class CatalogModule {}
