package org.colebrook.tools.docs;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.colebrook.sheet.AllFunctions;
import org.colebrook.sheet.call.Body;
import org.colebrook.sheet.call.SheetFunction;
import org.colebrook.tools.host.Display;
import org.colebrook.tools.host.Jvm;

/** Writes the function reference, the table of methods and the picture of a sheet. */
public final class Reference {
  static final String FUNCTIONS = "manual/functions.md";
  static final String METHODS = "manual/methods.md";

  /** Two parameters that have the same words are one argument to a reader. */
  private record Argument(String label, String help) {}

  private Reference() {}

  public static void main(String[] args) throws IOException {
    for (Map.Entry<String, String> part : functions().entrySet()) {
      Pages.replace(FUNCTIONS, part.getKey(), part.getValue());
    }
    Pages.replace(METHODS, "methods", methods());
    Files.writeString(SheetPicture.FILE, SheetPicture.draw());
  }

  /** By name: the index, the arguments that subjects share, and a part for each subject. */
  static Map<String, String> functions() {
    List<SheetFunction> all = AllFunctions.CATALOGUE.functions();
    Map<Argument, List<SheetFunction>> users = new LinkedHashMap<>();
    for (SheetFunction function : all) {
      function
          .parameters()
          .forEach(
              p ->
                  users
                      .computeIfAbsent(new Argument(p.label(), p.help()), a -> new ArrayList<>())
                      .add(function));
    }
    Map<String, List<Argument>> arguments =
        users.keySet().stream().collect(groupingBy(a -> partOf(users.getOrDefault(a, List.of()))));
    Map<String, String> parts = new TreeMap<>();
    parts.put("index", all.stream().map(Reference::link).collect(joining(" ·\n", "", "\n")));
    parts.put("shared", table(arguments.getOrDefault("shared", List.of()), users));
    all.stream()
        .collect(groupingBy(Reference::subject, toList()))
        .forEach(
            (subject, functions) ->
                parts.put(
                    subject,
                    table(arguments.getOrDefault(subject, List.of()), users)
                        + functions.stream().map(Reference::entry).collect(joining())));
    return parts;
  }

  static String methods() {
    Object[][] table = (Object[][]) Jvm.call("FRICTION_METHODS");
    Arrays.sort(table, 1, table.length, Comparator.comparing(row -> (Double) row[4]));
    return Pages.table(
        Arrays.stream(table).map(row -> Arrays.stream(row).map(Display::of).toList()).toList());
  }

  /** The last word of the package that declares it. */
  private static String subject(SheetFunction function) {
    String name = function.body().getClass().getPackageName();
    return name.substring(name.lastIndexOf('.') + 1);
  }

  private static String partOf(List<SheetFunction> users) {
    return users.stream().map(Reference::subject).distinct().count() > 1
        ? "shared"
        : subject(users.get(0));
  }

  private static String link(SheetFunction function) {
    return "[" + function.name() + "](#" + function.name().toLowerCase(Locale.ROOT) + ")";
  }

  /** Where a label stands twice, each row says whose it is. */
  private static String table(List<Argument> arguments, Map<Argument, List<SheetFunction>> users) {
    List<List<String>> rows = new ArrayList<>(List.of(List.of("Argument", "Meaning")));
    for (Argument argument :
        arguments.stream()
            .sorted(Comparator.comparing(Argument::label, String.CASE_INSENSITIVE_ORDER))
            .toList()) {
      boolean alone =
          arguments.stream().filter(other -> other.label().equals(argument.label())).count() == 1;
      String whose =
          users.getOrDefault(argument, List.of()).stream()
              .map(SheetFunction::name)
              .collect(joining(", ", " in ", ""));
      rows.add(List.of("`" + argument.label() + "`" + (alone ? "" : whose), argument.help()));
    }
    return arguments.isEmpty() ? "" : Pages.table(rows);
  }

  private static String entry(SheetFunction function) {
    boolean table = function.body() instanceof Body.WholeResult && function.shows().contains("|");
    return String.format(
        "\n### %s\n\n`%s`\n\n%s\n\n`%s` %s `%s`.\n",
        function.name(),
        function.signature(),
        function.help(),
        function.example(),
        table ? "gives, under its header," : "gives",
        function.shows());
  }
}
