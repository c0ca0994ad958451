package example;

import java.util.Locale;
import org.colebrook.Friction;

/** Calls the library with nothing else on the module path. */
public final class Example {
  private Example() {}

  public static void main(String[] args) {
    System.out.printf(Locale.ROOT, "%.15f%n", Friction.factor(1e5, 1e-4, "colebrook"));
  }
}
