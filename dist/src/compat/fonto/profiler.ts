export type XPathPerformanceMeasurement = {
  average: number;
  times: number;
  totalDuration: number;
  xpath: string;
};

const measurements = new Map<string, XPathPerformanceMeasurement>();
let clock: Pick<Performance, 'now'> | undefined;
let isOn = false;

/** Times each expression that is evaluated between a start and a stop. */
export const profiler = {
  setPerformanceImplementation(performance: Performance): void {
    clock = performance;
  },
  startProfiling(): void {
    measurements.clear();
    isOn = true;
  },
  stopProfiling(): void {
    isOn = false;
  },
  /** The slowest expression comes first. */
  getPerformanceSummary(): XPathPerformanceMeasurement[] {
    return [...measurements.values()].sort((a, b) => b.totalDuration - a.totalDuration);
  },
};

export type Profiler = typeof profiler;

export function measured<T>(xpath: string, evaluate: () => T): T {
  if (!isOn) return evaluate();
  const timer = clock ?? performance;
  const start = timer.now();
  try {
    return evaluate();
  } finally {
    const before = measurements.get(xpath);
    const times = (before?.times ?? 0) + 1;
    const totalDuration = (before?.totalDuration ?? 0) + timer.now() - start;
    measurements.set(xpath, { xpath, times, totalDuration, average: totalDuration / times });
  }
}
