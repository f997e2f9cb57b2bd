import type { FastifyRequest } from 'fastify'
import type { Routes, Simulation } from '../simulation.ts'
import { errorWithStatus, invalidRequest } from './errors.ts'
import { faultParams, type Fault } from './fault.ts'
import { readParams } from './params.ts'

export const faultControls: Routes = (app, sim) => {
  app.post('/faults', (request) => setFault(sim, readParams(request, faultParams)))
}

export function setFault(sim: Simulation, fault: Fault): Fault {
  if (fault.count > 0 && fault.status === undefined && fault.delay_ms === undefined) {
    throw invalidRequest('Send status or delay_ms, or a count of 0 to clear the fault.', {
      param: 'status',
    })
  }
  sim.fault = { ...fault }
  return fault
}

export const injectFaults: Routes = (app, sim) => {
  const delays = new WeakMap<FastifyRequest, number>()
  const crashes = new WeakMap<FastifyRequest, Fault>()
  const spoiled = (status: number) => errorWithStatus(status, 'A fault set through /_sim/faults.')

  app.addHook('onRequest', (request, _reply, done) => {
    const { fault } = sim
    const call = `${request.method} ${request.url}`
    if (fault && fault.count > 0 && call.startsWith(fault.call ?? '')) {
      fault.count -= 1
      if (fault.delay_ms) delays.set(request, fault.delay_ms)
      if (fault.status === 500) crashes.set(request, fault)
      else if (fault.status) throw spoiled(fault.status)
    }
    done()
  })

  // Other faults strike before Stripe has begun. A 500 is the call's result, which its key replays.
  app.addHook('onRoute', (route) => {
    const handle = route.handler
    route.handler = function (request, reply) {
      const crash = crashes.get(request)
      if (!crash) return handle.call(this, request, reply)
      if (crash.after_work) handle.call(this, request, reply)
      throw spoiled(500)
    }
  })

  // The work is done and only its answer is late: the kind of timeout that can bill twice.
  app.addHook('onSend', (request, _reply, _payload, done) => {
    const delay = delays.get(request)
    if (delay) setTimeout(done, delay).unref()
    else done()
  })
}
