import { setTimeout as sleep } from 'node:timers/promises'
import { context, metrics, propagation, trace } from '@opentelemetry/api'
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks'
import { setGlobalErrorHandler, W3CTraceContextPropagator } from '@opentelemetry/core'
import { OTLPMetricExporter } from '@opentelemetry/exporter-metrics-otlp-http'
import { OTLPTraceExporter } from '@opentelemetry/exporter-trace-otlp-http'
import { registerInstrumentations } from '@opentelemetry/instrumentation'
import { PgInstrumentation } from '@opentelemetry/instrumentation-pg'
import { RuntimeNodeInstrumentation } from '@opentelemetry/instrumentation-runtime-node'
import * as resources from '@opentelemetry/resources'
import * as metering from '@opentelemetry/sdk-metrics'
import * as tracing from '@opentelemetry/sdk-trace'
import type { Log } from '#platform/logging'
import { traceIncomingRequests } from './incoming-requests.ts'
import { traceOutgoingRequests } from './outgoing-requests.ts'
import { withoutErrorTexts } from './without-error-texts.ts'

const LAST_EXPORT_MS = 5000

interface Options {
  endpoint: string
  role: string
  sampleRatio: number
  metricIntervalMs: number
  log: Log
}

/** pg-boss reports jobs by itself, once these providers are there. */
export function startSdk({ endpoint, role, sampleRatio, metricIntervalMs, log }: Options) {
  const resource = describeProcess(role)
  const url = (signal: string) => `${endpoint.replace(/\/+$/, '')}/v1/${signal}`
  const tracers = tracerProvider(resource, url('traces'), sampleRatio)
  const meters = meterProvider(resource, url('metrics'), metricIntervalMs)

  setGlobalErrorHandler((err) => log.warn({ err }, 'Telemetry was not sent'))
  context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable())
  propagation.setGlobalPropagator(new W3CTraceContextPropagator())
  trace.setGlobalTracerProvider(tracers)
  metrics.setGlobalMeterProvider(meters)

  registerInstrumentations({
    instrumentations: [
      new PgInstrumentation({
        // Without a parent, each poll of the job queue would be a trace.
        requireParentSpan: true,
        // A prepared statement's span would be named after its hash.
        requestHook: (span, { query }) => span.updateName(/\w+/.exec(query.text)?.[0] ?? 'SQL'),
      }),
      new RuntimeNodeInstrumentation(),
    ],
  })
  traceIncomingRequests()
  traceOutgoingRequests()

  return {
    async stop() {
      const sent = Promise.allSettled([tracers.shutdown(), meters.shutdown()])
      await Promise.race([sent, sleep(LAST_EXPORT_MS)])
    },
  }
}

function describeProcess(role: string): resources.Resource {
  const detectors = [
    resources.hostDetector,
    resources.serviceInstanceIdDetector,
    resources.resourceAttributesEnvDetector,
    resources.serviceNameEnvDetector,
  ]
  return resources
    .defaultResource()
    .merge(resources.resourceFromAttributes({ 'service.name': role }))
    .merge(resources.detectResources({ detectors }))
}

function tracerProvider(resource: resources.Resource, url: string, sampleRatio: number) {
  const exporter = withoutErrorTexts(new OTLPTraceExporter({ url }))
  return new tracing.TracerProvider({
    resource,
    // Decided by a trace's id, so that a request and its jobs are kept or dropped together.
    sampler: new tracing.TraceIdRatioBasedSampler(sampleRatio),
    spanProcessors: [new tracing.BatchSpanProcessor({ exporter })],
  })
}

function meterProvider(resource: resources.Resource, url: string, exportIntervalMillis: number) {
  const exporter = new OTLPMetricExporter({ url })
  return new metering.MeterProvider({
    resource,
    readers: [new metering.PeriodicExportingMetricReader({ exporter, exportIntervalMillis })],
    // The instrumentation keeps one count for all pools, which is wrong with our two.
    views: [
      {
        instrumentName: 'db.client.connection.*',
        aggregation: { type: metering.AggregationType.DROP },
      },
    ],
  })
}
