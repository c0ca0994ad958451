package org.colebrook.sheet;

import static org.colebrook.sheet.Names.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.colebrook.network.Link;
import org.colebrook.network.Link.Status;
import org.colebrook.network.Node;
import org.colebrook.numeric.Fault;
import org.colebrook.pipe.DarcyWeisbach;

/** Turns the two tables into nodes and links in SI units, or refuses them. */
final class NetworkTables {
  private static final Status[] STATUS_AT = Status.values();
  private static final Choices STATUSES =
      new Choices(Names.words("open closed check"))
          .alias(Status.OPEN.ordinal(), Names.words("opened on"))
          .alias(Status.CLOSED.ordinal(), Names.words("close shut off"))
          .alias(Status.CHECK.ordinal(), Names.words("cv checkvalve nrv nonreturn"));

  final Table pipeRows;
  final Table nodeRows;
  final Link[] links;
  final Node[] nodes;
  final double[] elevations;

  private final Map<String, Integer> nodePlaces;

  NetworkTables(Operands in) {
    pipeRows = new Table(Parameter.PIPES, Column.OF_PIPES, in);
    nodeRows = new Table(Parameter.NODES, Column.OF_NODES, in);
    places(pipeRows, Column.PIPE_ID);
    nodePlaces = places(nodeRows, Column.NODE_ID);
    links = new Link[pipeRows.size()];
    for (int row = 0; row < links.length; row++) {
      links[row] = link(row);
    }
    nodes = new Node[nodeRows.size()];
    elevations = new double[nodes.length];
    for (int row = 0; row < nodes.length; row++) {
      elevations[row] = nodeRows.numberOr(row, Column.ELEVATION, 0);
      nodes[row] =
          new Node(
              nodeRows.numberOr(row, Column.DEMAND, 0),
              nodeRows.numberOr(row, Column.HEAD, Double.NaN));
    }
  }

  /** Such as {@code pipe "P7" (pipes, row 8)}. */
  String pipe(int row) {
    return "pipe " + quote(pipeRows.id(row, Column.PIPE_ID)) + " (" + pipeRows.where(row) + ")";
  }

  String node(int row) {
    return "node " + quote(nodeRows.id(row, Column.NODE_ID)) + " (" + nodeRows.where(row) + ")";
  }

  private static Map<String, Integer> places(Table table, Column column) {
    Map<String, Integer> places = new HashMap<>(2 * table.size());
    for (int row = 0; row < table.size(); row++) {
      String id = table.id(row, column);
      Integer earlier = places.put(id, row);
      if (earlier != null) {
        throw table.refusal(
            row,
            CellError.VALUE,
            "id "
                + quote(id)
                + " is a duplicate of "
                + table.where(earlier)
                + ". Give each row its own id.");
      }
    }
    return places;
  }

  private Link link(int row) {
    int from = end(row, Column.FROM);
    int to = end(row, Column.TO);
    if (from == to) {
      throw pipeRows.refusal(
          row,
          CellError.VALUE,
          "from and to are both "
              + quote(pipeRows.id(row, Column.TO))
              + ". A pipe cannot run from a node to itself.");
    }
    double length = positive(row, Column.LENGTH);
    double diameter = positive(row, Column.DIAMETER);
    double roughness = pipeRows.number(row, Column.ROUGHNESS);
    double k = pipeRows.numberOr(row, Column.FITTINGS, 0);
    checkWall(row, diameter, roughness, k);
    Status status = STATUS_AT[pipeRows.choice(row, Column.STATUS, STATUSES)];
    if (pipeRows.numberOr(row, Column.SHUTOFF_HEAD, 0) == 0
        && pipeRows.numberOr(row, Column.DUTY_FLOW, 0) == 0
        && pipeRows.numberOr(row, Column.DUTY_HEAD, 0) == 0) {
      return new Link(from, to, length, diameter, roughness, k, status, 0, 0);
    }
    for (Column column : List.of(Column.SHUTOFF_HEAD, Column.DUTY_FLOW, Column.DUTY_HEAD)) {
      if (!pipeRows.has(row, column)) {
        throw pipeRows.refusal(
            row,
            CellError.NA,
            column.label + " is missing. A pump needs its shutoff head, duty flow and duty head.");
      }
    }
    double shutoff = positive(row, Column.SHUTOFF_HEAD);
    double dutyHead = pipeRows.number(row, Column.DUTY_HEAD);
    if (dutyHead < 0 || dutyHead > shutoff) {
      throw outOfRange(
          row, Column.DUTY_HEAD, dutyHead, ", but it must lie between 0 and the shutoff head.");
    }
    double droop = Link.droop(shutoff, positive(row, Column.DUTY_FLOW), dutyHead);
    return new Link(from, to, length, diameter, roughness, k, status, shutoff, droop);
  }

  private void checkWall(int row, double diameter, double roughness, double k) {
    // In a large main, a C of 130 read as millimetres would pass every other check.
    double typed = roughness >= 0.015 ? pipeRows.bareNumber(row, Column.ROUGHNESS) : 0;
    if (typed >= 50 && typed <= 160) {
      throw pipeRows.refusal(
          row,
          CellError.NUM,
          "roughness is "
              + Numerals.show(typed)
              + ", which looks like a Hazen-Williams C. Give the absolute roughness, such as 0.05"
              + " mm. If it really is this rough, type the unit beside the number.");
    }
    double check = DarcyWeisbach.check(diameter, 0, roughness, 1, k);
    if (!Fault.is(check)) {
      return;
    }
    throw switch (Fault.code(check)) {
      case Fault.FITTINGS_NEGATIVE -> outOfRange(row, Column.FITTINGS, k, Causes.NOT_NEGATIVE);
      case Fault.ROUGHNESS_NEGATIVE ->
          outOfRange(row, Column.ROUGHNESS, roughness, Causes.NOT_NEGATIVE);
      default ->
          outOfRange(
              row,
              Column.ROUGHNESS,
              roughness,
              ", half or more of the diameter. Put its unit in the heading, as in \"roughness"
                  + " (mm)\".");
    };
  }

  private double positive(int row, Column column) {
    double value = pipeRows.number(row, column);
    if (!(value > 0)) {
      throw outOfRange(row, column, value, Causes.ABOVE_ZERO);
    }
    return value;
  }

  private Refusal outOfRange(int row, Column column, double value, String rule) {
    return pipeRows.refusal(
        row, CellError.NUM, column.label + " is " + pipeRows.show(value, column) + rule);
  }

  private int end(int row, Column column) {
    String id = pipeRows.id(row, column);
    Integer place = nodePlaces.get(id);
    if (place == null) {
      Problem problem =
          Problem.value(
              () ->
                  column.label
                      + " is "
                      + quote(id)
                      + ", which is not an id in nodes. "
                      + nearestNode(id));
      throw new Refusal(problem.at(pipeRows.where(row) + ": "));
    }
    return place;
  }

  private String nearestNode(String id) {
    String typed = Names.fold(id);
    List<String> near = new ArrayList<>();
    // Long ids by the hundred thousand would take too long to compare.
    for (int row = 0; row < Math.min(nodeRows.size(), 5000); row++) {
      String other = nodeRows.id(row, Column.NODE_ID);
      int distance = Names.distance(typed, Names.fold(other));
      if (distance == 0 || (distance == 1 && typed.length() > 3)) {
        near.add(distance == 0 ? 0 : near.size(), other);
      }
    }
    return near.isEmpty() ? "List every node there." : "Did you mean " + quote(near.get(0)) + "?";
  }
}
