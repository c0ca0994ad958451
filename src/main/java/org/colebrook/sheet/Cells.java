package org.colebrook.sheet;

import org.colebrook.numeric.Fault;
import org.colebrook.sheet.Grid.Kind;
import org.colebrook.sheet.NumberText.Mark;
import org.colebrook.sheet.Units.Unit;
import org.jspecify.annotations.Nullable;

/** Reads one cell, of an argument or of a table. {@code label} is what sentences call it. */
final class Cells {
  private Cells() {}

  /** Whether the cell is empty or holds only spaces. */
  static boolean isBlank(Grid grid, int cell) {
    Kind kind = grid.kind(cell);
    if (kind != Kind.TEXT) {
      return kind == Kind.BLANK;
    }
    return text(grid, cell).isEmpty();
  }

  /** The tidied text. Text past the limit is left as it is, so that it stays past the limit. */
  static String text(Grid grid, int cell) {
    String text = grid.text(cell);
    return text.length() > Limits.TEXT ? text : Names.tidy(text);
  }

  static Problem blank(String label) {
    return new Problem(
        CellError.NA,
        () -> label + " is blank or missing. Give it a value; a blank is not taken as zero.");
  }

  static Problem error(Grid grid, int cell, String label) {
    CellError error = grid.error(cell);
    return new Problem(error, () -> label + " is " + error + ". Mend the cell that it comes from.");
  }

  /** A number, from a cell that is not blank. With a measure, text may carry a unit. */
  static Reading number(Grid grid, int cell, String label, @Nullable Measure measure) {
    return switch (grid.kind(cell)) {
      case NUMBER -> finite(Reading.of(grid.number(cell)), label);
      case TEXT -> parse(text(grid, cell), label, measure);
      case ERROR -> Reading.of(error(grid, cell, label));
      default -> Reading.of(Problem.value(() -> label + " is TRUE or FALSE. It must be a number."));
    };
  }

  /** The place of a name, from a cell that is not blank. */
  static Reading name(Grid grid, int cell, String label, Choices choices) {
    if (grid.kind(cell) == Kind.ERROR) {
      return Reading.of(error(grid, cell, label));
    }
    if (grid.kind(cell) != Kind.TEXT) {
      return Reading.of(
          Problem.value(
              () ->
                  label
                      + " must be a name, as text. Check the order of the arguments. "
                      + choices.list()));
    }
    String text = text(grid, cell);
    if (text.length() > Limits.TEXT) {
      return tooLong(label);
    }
    int place = choices.find(text);
    return place >= 0
        ? Reading.of(place)
        : Reading.of(
            Problem.value(
                () ->
                    label
                        + " "
                        + Names.quote(text)
                        + " is not a known name. "
                        + choices.hint(text)));
  }

  /** The SI size of a unit of this measure. */
  static Reading unit(String spelling, String label, Measure measure) {
    Unit unit = Units.find(spelling);
    if (unit != null && unit.dimension() == measure.dimension) {
      return Reading.of(unit.size());
    }
    return Reading.of(
        Problem.value(
            () ->
                label
                    + " has the unit "
                    + Names.quote(spelling)
                    + whyNot(unit, spelling, measure)));
  }

  static Problem doubtful(String text, String label) {
    return Problem.value(
        () ->
            label
                + " is the text "
                + Names.quote(text)
                + ", whose separator could mark thousands or decimals. Enter it as a number, or"
                + " without the separator.");
  }

  private static String whyNot(Units.@Nullable Unit unit, String spelling, Measure measure) {
    if (unit != null) {
      return ", which is a "
          + unit.dimension().noun
          + ", not a "
          + measure.dimension.noun
          + "."
          + unit.dimension().remedy;
    }
    return Names.fold(spelling).startsWith("ml/")
        ? ", which could mean millilitres or megalitres. Write mL/s, mL/min, mL/h or ML/d."
        : ", which is not a known unit. Write it like \"" + measure.example + "\".";
  }

  private static Reading parse(String text, String label, @Nullable Measure measure) {
    if (text.length() > Limits.TEXT) {
      return tooLong(label);
    }
    NumberText number = NumberText.parse(text);
    if (number == null || (measure == null && !number.rest().isEmpty())) {
      return Reading.of(
          Problem.value(
              () ->
                  label + " is the text " + Names.quote(text) + ", which is not a plain number."));
    }
    if (number.mark() == Mark.DOUBTFUL_COMMA) {
      return Reading.of(doubtful(text, label));
    }
    Reading unit =
        measure == null || number.rest().isEmpty()
            ? Reading.of(0)
            : unit(number.rest(), label, measure);
    return unit.problem() != null
        ? unit
        : finite(new Reading(number.value(), unit.value(), number.mark(), null), label);
  }

  private static Reading finite(Reading reading, String label) {
    return Fault.is(reading.value())
        ? Reading.of(Problem.num(() -> label + " is too large or too small for a cell to hold."))
        : reading;
  }

  private static Reading tooLong(String label) {
    return Reading.of(
        Problem.value(() -> label + " is text of more than " + Limits.TEXT + " characters."));
  }
}
