package org.colebrook.processor;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import javax.lang.model.type.TypeKind;

/** Writes the catalogue of worksheet functions, and gives each numeric kernel a name in C. */
final class FunctionSources {
  private static final String CATALOGUE =
      """
      import static org.colebrook.sheet.Parameter.*;

      import java.util.List;

      public final class Catalogue {
        public static final List<SheetFunction> FUNCTIONS = List.of(
      %s);

        private Catalogue() {}
      }
      """;

  private static final String KERNELS =
      """
      @org.teavm.interop.Unmanaged
      @org.teavm.interop.StaticInit
      final class Kernels {
      %s}
      """;

  private static final String KERNEL =
      """
        @org.teavm.interop.Export(name = "kernel_%1$s")
        static double %1$s(%2$s) {
          return %3$s(%4$s);
        }
      """;

  private FunctionSources() {}

  static Map<String, String> of(List<Declaration> declarations) {
    StringJoiner entries = new StringJoiner(",\n");
    StringBuilder kernels = new StringBuilder();
    for (Declaration d :
        declarations.stream().sorted(Comparator.comparing(Declaration::name)).toList()) {
      String body = "(Body.Table) " + d.owner() + "::" + d.method().getSimpleName();
      if (d.method().getReturnType().getKind() == TypeKind.DOUBLE) {
        body = "(Body.Cell) x -> Kernels." + d.name() + "(" + each(d, "x[#]") + ")";
        kernels.append(
            String.format(KERNEL, d.name(), each(d, "double x#"), d.qualified(), each(d, "x#")));
      }
      String fields =
          d.arguments("name", "help", "parameters", "returns", "vectorised", "example", "shows");
      entries.add("      new SheetFunction(" + fields + ", " + body + ")");
    }
    return Map.of(
        "Catalogue", String.format(CATALOGUE, entries), "Kernels", String.format(KERNELS, kernels));
  }

  private static String each(Declaration declaration, String pattern) {
    return IntStream.range(0, declaration.method().getParameters().size())
        .mapToObj(i -> pattern.replace("#", Integer.toString(i)))
        .collect(joining(", "));
  }
}
