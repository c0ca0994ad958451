package org.colebrook.sheet;

import java.util.List;

/** A worksheet function; {@link Worksheet} describes the components. */
public record SheetFunction(
    String name,
    String help,
    List<Parameter> parameters,
    List<Parameter> returns,
    boolean vectorised,
    String example,
    String shows,
    Body body) {

  /** Whether its last parameter stands for any number of arguments. */
  public boolean isVariadic() {
    return parameters.contains(Parameter.ARGUMENT);
  }

  /** How it is written, such as {@code COLEBROOK(Re, rel_roughness, [form])}. */
  public String signature() {
    StringBuilder text = new StringBuilder(name).append('(');
    for (int i = 0; i < parameters.size(); i++) {
      text.append(i > 0 ? ", " : "").append(parameters.get(i).inSignature());
    }
    return text.append(isVariadic() ? ", …)" : ")").toString();
  }
}
