export { findChromium } from '@repo/production-rig/chromium'
