package org.colebrook.sheet;

import org.colebrook.friction.Form;
import org.colebrook.friction.FrictionLaw;
import org.jspecify.annotations.Nullable;

/** The arguments that worksheet functions share, each with its help and its way of being read. */
public enum Parameter {
  RE("Re", Type.NUMBER, "Reynolds number."),
  REL_ROUGHNESS(
      "rel_roughness",
      Type.NUMBER,
      "Relative roughness ε/D, both in the same unit: 0 (smooth) to below 0.5."),
  FACTOR("f", Type.NUMBER, "Darcy friction factor (four times Fanning's)."),
  FORM(
      "form",
      Type.NUMBER,
      Form.STANDARD,
      "The form of the equation, by its constant: 3.7 (default), 3.71, 1.74 or 1.14."),
  OPTIMIZED(
      "optimized",
      Type.FLAG,
      0,
      "TRUE for the coefficients from the genetic algorithm; FALSE by default."),
  APPROXIMATION(
      "approximation",
      Type.METHOD_OR_FACTOR,
      "A method name from FRICTION_METHODS(), such as \"haaland\", or your own Darcy factor."),
  METHOD(
      "method",
      Type.NAME,
      FrictionLaw.COLEBROOK,
      "A method name from FRICTION_METHODS(); \"colebrook\" by default."),
  SCHEME("scheme", Type.NAME, 0, "\"fixed-point\" (default) or \"newton\"."),
  X("x", Type.NUMBER, "A number from -1/e upward."),
  W_VARIANT(
      "approximation",
      Type.NAME,
      0,
      "\"exact\" (default), \"barry\", \"barry-1\" (its first term), \"boyd\" or \"winitzki\"."),
  FLOW("flow", Measure.FLOW, "Volume flow, negative in reverse"),
  HEAD_LOSS("head_loss", Measure.LENGTH, "Head loss, with the sign of the flow"),
  DIAMETER("diameter", Measure.BORE, "Inner diameter"),
  LENGTH("length", Measure.LENGTH, "Length of the pipe"),
  ROUGHNESS("roughness", Measure.BORE, "Absolute roughness ε, not ε/D"),
  VISCOSITY("viscosity", Measure.VISCOSITY, "Kinematic viscosity"),
  DENSITY("density", Measure.DENSITY, "Density of the fluid"),
  FITTINGS("k", Type.NUMBER, 0, "Sum of the fittings' loss coefficients; 0 by default."),
  UNITS(
      "units",
      Type.NAME,
      0,
      "What bare numbers and the result are in: \"SI\" (default), \"metric\" or \"US\"."),
  PIPES(
      "pipes",
      Type.TABLE,
      "Table with a header row: id, from, to, length, diameter, roughness; optionally k, status,"
          + " shutoff head, duty flow, duty head."),
  NODES(
      "nodes",
      Type.TABLE,
      "Table with a header row: id; optionally elevation, demand, head. A head fixes the node, as a"
          + " reservoir does."),
  FUNCTION_NAME(
      "function_name",
      Type.TEXT,
      "The name of a function of this add-in, in quotes, such as \"COLEBROOK\"."),
  ARGUMENT(
      "argument", Type.ANY, 0, "The arguments that you gave that function, in the same order.");

  /** How a cell becomes an operand. */
  public enum Type {
    NUMBER,
    FLAG,
    METHOD_OR_FACTOR,
    NAME,
    /** Left for the function itself to read. */
    TEXT,
    TABLE,
    ANY
  }

  private final String label;
  private final Type type;
  private final double fallback;
  private final @Nullable Measure measure;
  private final String help;

  Parameter(String label, Type type, String help) {
    this(label, type, Double.NaN, null, help);
  }

  Parameter(String label, Type type, double fallback, String help) {
    this(label, type, fallback, null, help);
  }

  Parameter(String label, Measure measure, String help) {
    this(label, Type.NUMBER, Double.NaN, measure, help);
  }

  Parameter(String label, Type type, double fallback, @Nullable Measure measure, String help) {
    this.label = label;
    this.type = type;
    this.fallback = fallback;
    this.measure = measure;
    this.help = help;
  }

  public String label() {
    return label;
  }

  public Type type() {
    return type;
  }

  /** The operand that a blank stands for, if the parameter is optional. */
  public double fallback() {
    return fallback;
  }

  public boolean isOptional() {
    return !Double.isNaN(fallback);
  }

  public String inSignature() {
    return isOptional() ? "[" + label + "]" : label;
  }

  public String help() {
    return measure == null ? help : help + ": " + measure.help();
  }

  @Nullable Measure measure() {
    return measure;
  }
}
