package org.colebrook.pipe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.colebrook.support.AddIn.call;
import static org.colebrook.support.AddIn.number;
import static org.colebrook.support.Printed.assertShows;

import org.colebrook.support.GoalSeek;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class PipeTest {
  /**
   * The textbooks take g as 9.81 m/s² or 32.2 ft/s²; a head of theirs times this is one of ours.
   */
  private static final double METRES = 9.81 / 9.80665;

  private static final double FEET = 32.2 * 0.3048 / 9.80665;

  @Test
  void solvesTheTextbookProblems() {
    assertShows(number("PIPE_HEADLOSS", 0.2, 0.2, 500, "0.26 mm", 1e-5) / METRES, "117.3524");
    assertShows(
        number("PIPE_HEADLOSS", "0.5 cfs", "0.33333 ft", 150, "7e-6 ft", "1.217e-5 ft²/s", 0, "US")
            / FEET,
        "3.797556");
    assertShows(call("PIPE_FLOW", 8 * METRES, 0.3, 100, 6e-5, 2e-5), "0.3420503");
    assertShows(call("PIPE_DIAMETER", 0.35, 20 * METRES, 150, 0, 1.655e-5), "0.2672596");
    assertShows(call("PIPE_ROUGHNESS", 0.2, 0.052 * METRES, 25, 3, 1.004, 0, "metric"), "0.470048");
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/fluids-pressure-drops.csv", numLinesToSkip = 1)
  void agreesWithFluids(
      double q, double d, double length, double roughness, double nu, double density, double drop) {
    assertThat(number("PIPE_DP", q, d, length, roughness, nu, density))
        .isCloseTo(drop, withinPercentage(1e-11));
  }

  @Test
  void reverseFlowMirrorsForwardFlowAndZeroGivesZero() {
    assertShows(call("PIPE_DP", -0.002, 0.05, 10, 1e-5, 1e-6, 1000), "-2232.13");
    assertThat(number("PIPE_REYNOLDS", -0.002, 0.05, 1e-6))
        .isCloseTo(0.008 / (Math.PI * 5e-8), withinPercentage(1e-12));
    assertThat(number("PIPE_FLOW", -3, 0.05, 10, 1e-5, 1e-6))
        .isEqualTo(-number("PIPE_FLOW", 3, 0.05, 10, 1e-5, 1e-6));
    assertThat(call("PIPE_HEADLOSS", -0.0, 0.05, 10, 1e-5, 1e-6)).isEqualTo(0.0);
    assertThat(call("PIPE_FLOW", 0, 0.05, 10, 1e-5, 1e-6)).isEqualTo(0.0);
  }

  @Test
  void laminarFlowIsHagenPoiseuilleAndFittingsAreVelocityHeads() {
    assertThat(number("PIPE_DP", 1e-4, 0.05, 10, 1e-4, 1e-4, 900))
        .isCloseTo(128 * 0.09 * 10 * 1e-4 / (Math.PI * Math.pow(0.05, 4)), withinPercentage(1e-12));
    assertThat(number("PIPE_HEADLOSS", 2 * Math.PI / 4, 1, 0, 0, 1e-6, 3))
        .isCloseTo(3 * 4 / (2 * 9.80665), withinPercentage(1e-12));
  }

  @Test
  void theThreeSystemsAndTypedUnitsDescribeOnePipe() {
    double pascals =
        number(
            "PIPE_DP",
            500 * 3.785411784e-3 / 60,
            0.1524,
            304.8,
            4.572e-5,
            1.2e-6,
            62.4 * 16.01846337396,
            2);
    assertThat(number("PIPE_DP", 500, 6, 1000, 0.0018, 1.2, 62.4, 2, "us") * 6894.757293168)
        .isCloseTo(pascals, withinPercentage(1e-9));
    assertThat(
            number(
                    "PIPE_DP",
                    "500 gpm",
                    "6 in",
                    "1000 ft",
                    "45.72 µm",
                    "1,2 cSt",
                    "62.4 lb/ft3",
                    2,
                    "Metric")
                * 1000)
        .isCloseTo(pascals, withinPercentage(1e-9));
    assertThat(call("PIPE_REYNOLDS", "12 L/s", "150mm", "1.1 cSt", "metric"))
        .isEqualTo(call("PIPE_REYNOLDS", 12, 150, 1.1, "metric"));
  }

  @Test
  void aSecantSearchLandsWhereTheDirectInversesDo() {
    GoalSeek search = new GoalSeek();
    assertThat(search.find(q -> call("PIPE_HEADLOSS", q, 6, 900, 0.002, 1.1, 4, "US"), 25, 100))
        .isCloseTo(number("PIPE_FLOW", 25, 6, 900, 0.002, 1.1, 4, "US"), withinPercentage(1e-10));
    assertThat(search.find(d -> call("PIPE_HEADLOSS", 40, d, 300, 0.05, 1, 4, "metric"), 6, 120))
        .isCloseTo(
            number("PIPE_DIAMETER", 40, 6, 300, 0.05, 1, 4, "metric"), withinPercentage(1e-10));
    assertThat(search.find(eps -> call("PIPE_HEADLOSS", 500, 6, 900, eps, 1.1, 4, "US"), 25, 0.05))
        .isCloseTo(number("PIPE_ROUGHNESS", 500, 25, 6, 900, 1.1, 4, "US"), withinPercentage(1e-9));
  }
}
