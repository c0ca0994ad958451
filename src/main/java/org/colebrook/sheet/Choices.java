package org.colebrook.sheet;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.colebrook.friction.LambertW;
import org.colebrook.friction.Method;
import org.colebrook.friction.Methods;

/** The names that a parameter accepts. Each stands for its place in the list. */
final class Choices {
  private static final Choices METHODS = methods();
  private static final Choices SYSTEMS = new Choices(Names.words(UnitSystem.NAMES));
  private static final Choices SCHEMES = new Choices(Names.words("fixed-point newton"));
  private static final Choices W_VARIANTS = new Choices(Names.words(LambertW.NAMES));
  private static final Choices FUNCTIONS = functions();

  private final List<String> names;
  private final Map<String, Integer> places = new LinkedHashMap<>();

  Choices(List<String> names) {
    this.names = names;
    for (int i = 0; i < names.size(); i++) {
      places.put(Names.fold(names.get(i)), i);
    }
  }

  static Choices of(Parameter parameter) {
    return switch (parameter) {
      case METHOD, APPROXIMATION -> METHODS;
      case UNITS -> SYSTEMS;
      case SCHEME -> SCHEMES;
      case W_VARIANT -> W_VARIANTS;
      case FUNCTION_NAME -> FUNCTIONS;
      default -> throw new IllegalArgumentException(parameter.label());
    };
  }

  /** Lets other names stand for the one at this place. */
  Choices alias(int place, List<String> aliases) {
    for (String alias : aliases) {
      places.put(Names.fold(alias), place);
    }
    return this;
  }

  /** The place of a name, or −1. */
  int find(String text) {
    return places.getOrDefault(Names.fold(text), -1);
  }

  /** What to tell someone who typed this, which is not one of the names. */
  String hint(String text) {
    String typed = Names.fold(text);
    int nearest = 0;
    int least = Integer.MAX_VALUE;
    for (Map.Entry<String, Integer> entry : places.entrySet()) {
      // A name that was only begun is nearer than its missing letters suggest.
      boolean begun = typed.length() > 3 && entry.getKey().startsWith(typed);
      int distance = begun ? 1 : Names.distance(typed, entry.getKey());
      if (distance < least) {
        least = distance;
        nearest = entry.getValue();
      }
    }
    return "Did you mean \"" + names.get(nearest) + "\"? " + list();
  }

  String list() {
    return names.size() == Methods.ALL.size()
        ? "FRICTION_METHODS() lists the names."
        : "The choices are " + String.join(", ", names) + ".";
  }

  private static Choices methods() {
    String[] names = new String[Methods.ALL.size()];
    for (Method method : Methods.ALL) {
      names[method.id()] = method.name();
    }
    Choices choices = new Choices(List.of(names));
    for (Method method : Methods.ALL) {
      choices.alias(method.id(), method.aliases());
    }
    return choices;
  }

  private static Choices functions() {
    String[] names = new String[Catalogue.FUNCTIONS.size()];
    for (int i = 0; i < names.length; i++) {
      names[i] = Catalogue.FUNCTIONS.get(i).name();
    }
    return new Choices(List.of(names));
  }
}
