package org.colebrook.sheet;

import org.colebrook.sheet.Grid.Kind;
import org.jspecify.annotations.Nullable;

/** A parameter with the cells given for it. A repeated value, row or column is read only once. */
final class Argument {
  final Parameter parameter;
  final Grid grid;

  /** The latest reading of each column, and the row it came from. */
  private final @Nullable Reading[] latest;

  private final int[] latestRow;
  private final Reading blank;

  Argument(Parameter parameter, Grid grid) {
    this.parameter = parameter;
    this.grid = grid;
    latest = new Reading[isWhole() ? 1 : grid.columns()];
    latestRow = new int[latest.length];
    blank =
        parameter.isOptional()
            ? Reading.of(parameter.fallback())
            : Reading.of(Cells.blank(parameter.label()));
  }

  /** Whether the function takes the cells all together, and not one for each result. */
  boolean isWhole() {
    return parameter.type() == Parameter.Type.TABLE || parameter.type() == Parameter.Type.ANY;
  }

  /** The reading that applies to this cell of the result. */
  Reading at(int resultRow, int resultColumn) {
    int row = grid.rows() == 1 ? 0 : resultRow;
    int column = latest.length == 1 ? 0 : resultColumn;
    Reading reading = latest[column];
    if (reading == null || latestRow[column] != row) {
      reading = read(row * grid.columns() + column);
      latest[column] = reading;
      latestRow[column] = row;
    }
    return reading;
  }

  /** Whether an error value is to be passed through to this cell of the result. */
  boolean holdsError(int row, int column) {
    int cell = (grid.rows() == 1 ? 0 : row) * grid.columns() + (grid.columns() == 1 ? 0 : column);
    return at(row, column).problem() != null && grid.kind(cell) == Kind.ERROR;
  }

  private Reading read(int cell) {
    if (parameter.type() == Parameter.Type.ANY || (isWhole() && !grid.isSingle())) {
      return Reading.of(0);
    }
    if (Cells.isBlank(grid, cell)) {
      return blank;
    }
    String label = parameter.label();
    if (grid.kind(cell) == Kind.ERROR) {
      return Reading.of(Cells.error(grid, cell, label));
    }
    return switch (parameter.type()) {
      case NUMBER -> Cells.number(grid, cell, label, parameter.measure());
      case NAME -> Cells.name(grid, cell, label, Choices.of(parameter));
      case TEXT -> Reading.of(0);
      case FLAG -> flag(cell);
      case METHOD_OR_FACTOR -> methodOrFactor(cell);
      case TABLE, ANY ->
          Reading.of(
              Problem.value(
                  () ->
                      label + " is a single value. Select the whole table, with its header row."));
    };
  }

  private Reading flag(int cell) {
    if (grid.kind(cell) != Kind.TEXT) {
      return Reading.of(grid.number(cell));
    }
    return switch (Names.fold(Cells.text(grid, cell))) {
      case "true", "1" -> Reading.of(1);
      case "false", "0" -> Reading.of(0);
      default -> Reading.of(Problem.value(() -> parameter.label() + " must be TRUE or FALSE."));
    };
  }

  private Reading methodOrFactor(int cell) {
    if (grid.kind(cell) != Kind.TEXT || NumberText.parse(Cells.text(grid, cell)) != null) {
      return Cells.number(grid, cell, parameter.label(), null);
    }
    Reading name = Cells.name(grid, cell, parameter.label(), Choices.of(parameter));
    return name.problem() != null ? name : Reading.of(NamedMethod.of((int) name.value()));
  }
}
