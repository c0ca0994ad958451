package org.colebrook.calc;

/** The command addin/calc. */
public final class Calc {
  private Calc() {}

  public static void main(String[] args) {
    try (Host host = Host.withAddIn(64)) {
      AddInFunctions functions = new AddInFunctions(host);
      for (String formula : args) {
        System.out.println(Display.of(Calculator.evaluate(formula, functions)));
      }
    }
  }
}
