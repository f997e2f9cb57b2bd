export const publicRoutes = ['listProducts', 'listPlans', 'listFeatures', 'listCurrencies']
