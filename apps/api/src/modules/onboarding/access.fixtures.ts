export const publicRoutes = ['register']
