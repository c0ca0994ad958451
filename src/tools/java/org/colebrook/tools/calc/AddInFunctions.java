package org.colebrook.tools.calc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.functions.FreeRefFunction;
import org.apache.poi.ss.formula.udf.UDFFinder;
import org.colebrook.tools.host.Host;
import org.colebrook.tools.host.Wire;
import org.jspecify.annotations.Nullable;

/** Offers POI's evaluator the functions that the loaded add-in has registered. */
public final class AddInFunctions implements UDFFinder {
  /** What Excel puts before an XLL function's name in a file. */
  public static final String PREFIX = "_xll.";

  private final BiFunction<String, Object[], Object> caller;
  private final Set<String> names = new HashSet<>();

  /** POI evaluates an array formula once for each of its cells. */
  private final Map<String, Object> answers = new HashMap<>();

  public AddInFunctions(Host host) {
    this(host, host::call);
  }

  /** With another way to make each call, from its name and its arguments. */
  public AddInFunctions(Host host, BiFunction<String, Object[], Object> caller) {
    this.caller = caller;
    for (Object[] registration : (Object[][]) host.send("list")) {
      names.add((String) registration[0]);
    }
  }

  public Set<String> names() {
    return names;
  }

  @Override
  public @Nullable FreeRefFunction findFunction(String written) {
    String name = written.toUpperCase(Locale.ROOT).replace(PREFIX.toUpperCase(Locale.ROOT), "");
    return names.contains(name) ? (arguments, context) -> call(name, arguments) : null;
  }

  private ValueEval call(String name, ValueEval[] arguments) {
    List<Object> values = new ArrayList<>();
    Arrays.stream(arguments).map(PoiValues::fromPoi).forEach(values::add);
    StringBuilder key = new StringBuilder(name);
    values.forEach(value -> Wire.write(key, value));
    return PoiValues.toPoi(
        answers.computeIfAbsent(key.toString(), unused -> caller.apply(name, values.toArray())));
  }
}
