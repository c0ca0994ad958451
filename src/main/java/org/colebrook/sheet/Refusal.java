package org.colebrook.sheet;

/** Ends a table function whose input has a problem. */
@SuppressWarnings("serial") // Caught within the call that threw it.
final class Refusal extends RuntimeException {
  final Problem problem;

  Refusal(Problem problem) {
    super(null, null, false, false);
    this.problem = problem;
  }

  Refusal(CellError error, String cause) {
    this(new Problem(error, () -> cause));
  }
}
