package org.colebrook.addin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import java.util.Random;
import java.util.function.IntPredicate;
import org.colebrook.support.AddIn;
import org.colebrook.tools.host.Host;
import org.colebrook.tools.host.Jvm;
import org.colebrook.tools.host.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The shipped object code on the heap of src/test/c/tortured_heap.c, loaded again and again. Each
 * answer must be the JVM's.
 */
class TortureTest {
  private record Counts(int calls, int tables, int loads, long collections) {}

  private static Counts run(int bits, long seed, IntPredicate goesOn) {
    Random random = new Random(seed);
    int calls = 0;
    int tables = 0;
    int loads = 0;
    long collections = 0;
    try (Host host = new Host(bits, "host" + bits + ".exe")) {
      for (; goesOn.test(calls); loads++) {
        host.open(Programs.built("tortured" + bits + ".xll"));
        host.send("torture " + random.nextInt(1 << 30) + " " + random.nextInt(5));
        for (int left = 1 + random.nextInt(8); left > 0; left--, calls++) {
          Workload work = Workload.draw(random, bits == 64 ? 5000 : 1500);
          Object expected = Jvm.call(work.function(), work.arguments());
          assertThat(Objects.deepEquals(host.call(work.function(), work.arguments()), expected))
              .as("call %d of seed %d, to %s", calls, seed, work.function())
              .isTrue();
          tables += expected instanceof Object[][] ? 1 : 0;
        }
        collections += ((Double) host.send("torture 0 0")).longValue();
        host.send("unload");
      }
    }
    return new Counts(calls, tables, loads, collections);
  }

  @ParameterizedTest
  @MethodSource(AddIn.BITNESSES)
  void aShortRun(int bits) {
    Counts counts = run(bits, 1, calls -> calls < (bits == 64 ? 200 : 30));
    assertThat(counts.tables()).isGreaterThan(counts.calls() / 2);
    assertThat(counts.collections()).isGreaterThan(10L * counts.calls());
  }

  /** For addin/torture, which gives the bits, the seed and the minutes. */
  @Test
  @EnabledIfSystemProperty(named = "colebrook.torture", matches = ".+")
  void aLongRun() {
    String[] given = System.getProperty("colebrook.torture").split(" ");
    long end = System.currentTimeMillis() + 60_000 * Long.parseLong(given[2]);
    Counts counts =
        run(
            Integer.parseInt(given[0]),
            Long.parseLong(given[1]),
            calls -> System.currentTimeMillis() < end);
    System.out.println(counts);
    assertThat(counts.collections()).isGreaterThan(counts.calls());
  }
}
