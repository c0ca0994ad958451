package org.colebrook.sheet;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The columns of the two network tables, with the other headings that people give them. */
enum Column {
  PIPE_ID(
      "id",
      true,
      null,
      "pipe pipeid pipename pipeno pipenumber link linkid name label tag no number #"),
  FROM("from", true, null, "fromnode start startnode node1 upstream upstreamnode"),
  TO("to", true, null, "tonode end endnode stopnode node2 downstream downstreamnode"),
  LENGTH("length", true, Measure.LENGTH, "l len pipelength"),
  DIAMETER(
      "diameter",
      true,
      Measure.BORE,
      "d dia diam bore pipediameter innerdiameter insidediameter internaldiameter"),
  ROUGHNESS(
      "roughness",
      true,
      Measure.BORE,
      "e eps epsilon ε ks rough absoluteroughness absroughness piperoughness"),
  FITTINGS(
      "k",
      false,
      null,
      "minorloss minorlosses minorlosscoefficient losscoefficient losscoeff fittings kfactor kvalue"
          + " sumk Σk ζ zeta"),
  STATUS("status", false, null, "state initialstatus"),
  SHUTOFF_HEAD("shutoff head", false, Measure.LENGTH, "shutoff pumpshutoffhead h0"),
  DUTY_FLOW("duty flow", false, Measure.FLOW, "pumpdutyflow pumpflow ratedflow"),
  DUTY_HEAD("duty head", false, Measure.LENGTH, "pumpdutyhead pumphead ratedhead"),

  NODE_ID(
      "id",
      true,
      null,
      "node nodeid nodename nodeno nodenumber junction junctionid name label tag no number #"),
  ELEVATION("elevation", false, Measure.LENGTH, "elev z groundlevel groundelevation"),
  DEMAND("demand", false, Measure.FLOW, "basedemand outflow draw drawoff consumption q"),
  HEAD(
      "head",
      false,
      Measure.LENGTH,
      "fixedhead totalhead waterlevel reservoirhead reservoirlevel hgl h");

  static final List<Column> OF_PIPES = List.of(values()).subList(0, NODE_ID.slot());
  static final List<Column> OF_NODES = List.of(values()).subList(NODE_ID.slot(), values().length);

  final String label;
  final boolean required;
  final @Nullable Measure measure;

  /** Folded, with its own name first. */
  @SuppressWarnings("ImmutableEnumChecker") // From List.copyOf.
  private final List<String> names;

  Column(String label, boolean required, @Nullable Measure measure, String synonyms) {
    this.label = label;
    this.required = required;
    this.measure = measure;
    names = List.copyOf(Names.words(Names.fold(label) + " " + synonyms));
  }

  /** How well a folded heading names this column: 0 is its own name, and −1 not at all. */
  int rank(String heading) {
    return names.indexOf(heading);
  }

  /** Its place in an array by column, which is much faster in C than an EnumMap. */
  @SuppressWarnings("EnumOrdinal")
  int slot() {
    return ordinal();
  }

  boolean isId() {
    return this == PIPE_ID || this == NODE_ID;
  }

  /** Whether a folded heading that names no column was probably meant for this one. */
  boolean resembles(String heading) {
    for (String name : names) {
      boolean part = heading.contains(name) || (heading.length() >= 4 && name.endsWith(heading));
      if (name.length() >= 4 && (part || Names.distance(heading, name) <= name.length() / 3)) {
        return true;
      }
    }
    return heading.length() >= 3 && names.get(0).startsWith(heading);
  }
}
