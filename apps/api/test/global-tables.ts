// For models in prisma/schema. A model in a feature's folder says `/// @shared` or `/// @guarded`.

/** Every tenant may read these: their migration calls `share_with_tenants`. */
export const sharedTables = [
  // None of Tenon's.
]

/** These are no tenant's, and a forced policy guards them: mostly `reserve_for_system`. */
export const guardedTables = [
  // None of Tenon's.
]
