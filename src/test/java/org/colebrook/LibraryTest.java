package org.colebrook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.colebrook.support.Printed.assertShows;

import org.junit.jupiter.api.Test;

class LibraryTest {
  private static final double TEXTBOOK_GRAVITY = 9.81 / 9.80665;

  @Test
  void givesThePublishedAnswers() {
    assertShows(Friction.colebrook(1e5, 1e-4), "0.018513866077472");
    assertShows(Friction.colebrook(1e4, 1e-6, 3.71), "0.0308844939");
    assertShows(Friction.factor(3000, 0.001, "epanet"), "0.0336164977");
    assertShows(new Pipe(0.2, 500, 0.26e-3, 0).headLoss(0.2, 1e-5) / TEXTBOOK_GRAVITY, "117.3524");
    assertShows(new Pipe(0.3, 100, 6e-5, 0).flow(8 * TEXTBOOK_GRAVITY, 2e-5), "0.3420503");
    assertShows(
        Pipe.sized(0.35, 20 * TEXTBOOK_GRAVITY, 150, 0, 0, 1.655e-5).diameter(), "0.2672596");
  }

  @Test
  void solvesANetwork() {
    Pipe pipe = new Pipe(0.1, 100, 1e-4, 0);
    Network network = new Network();
    int sump = network.addReservoir(0);
    int tee = network.addJunction(0.004);
    int tap = network.addJunction(0.006);
    int pump = network.addPump(sump, tee, pipe, 40, 0.01, 30);
    int valve = network.addCheckValve(sump, tap, pipe);
    network.addPipe(tee, tap, pipe);
    Network.Solution solution = network.solve(1e-6);
    assertThat(solution.flow(pump)).isCloseTo(0.01, within(1e-15));
    assertThat(solution.flow(valve)).isZero();
    assertThat(solution.head(tee)).isCloseTo(30 - pipe.headLoss(0.01, 1e-6), within(1e-11));
  }

  @Test
  void throwsInsteadOfReturningNaN() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Friction.colebrook(1500, 0))
        .withMessageContaining("2000");
    assertThatIllegalArgumentException().isThrownBy(() -> Friction.factor(1e5, 0, "nobody"));
    assertThatIllegalArgumentException().isThrownBy(() -> new Pipe(0.1, 1, 0.05, 0));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Pipe(0.1, 1, 0, 0).headLoss(Double.NaN, 1e-6));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Network().addPipe(0, 1, new Pipe(1, 1, 0, 0)));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Network().solve(1e-6))
        .withMessageContaining("NO_FIXED_HEAD");
  }
}
