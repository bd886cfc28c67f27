package io.stackyard.lanes.search;

import io.stackyard.lanes.formulation.Instance;
import io.stackyard.solver.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * Prices products on every core. At given prices each product is a problem of its own, so neither a
 * result nor the count of work depends on the thread that gets it.
 */
final class Pricers {
  private static final int MOST_THREADS = 8;

  /** The tables that one thread works in. */
  record Pricer(ClassPathPricing finder, Exchange exchange) {}

  private final List<Pricer> pricers = new ArrayList<>();
  private long otherWork;

  Pricers(Instance instance, Budget budget) {
    for (int k = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors()); k > 0; k--) {
      ClassPathPricing finder = new ClassPathPricing(instance);
      pricers.add(new Pricer(finder, new Exchange(instance, finder, budget)));
    }
  }

  /** For the search's own thread, between calls of {@link #map}. */
  Exchange exchange() {
    return pricers.get(0).exchange();
  }

  /** Does the task for each of the things, and returns the results in their order. */
  <T, R> List<R> map(List<T> things, BiFunction<Pricer, T, R> task) {
    AtomicInteger next = new AtomicInteger();
    AtomicReferenceArray<R> results = new AtomicReferenceArray<>(things.size());
    pricers.subList(0, Math.min(pricers.size(), things.size())).parallelStream()
        .forEach(
            pricer -> {
              for (int k = next.getAndIncrement(); k < things.size(); k = next.getAndIncrement()) {
                results.set(k, task.apply(pricer, things.get(k)));
              }
            });
    return IntStream.range(0, things.size()).mapToObj(results::get).toList();
  }

  /** A count of the states visited so far, which shares out effort alike on every machine. */
  long work() {
    return otherWork + pricers.stream().mapToLong(pricer -> pricer.finder().work()).sum();
  }

  /** Counts work done elsewhere, in units that take about as long as a state. */
  void count(long more) {
    otherWork += more;
  }
}
