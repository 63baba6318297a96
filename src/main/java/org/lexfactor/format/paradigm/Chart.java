package org.lexfactor.format.paradigm;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.Columns;
import org.lexfactor.format.avm.Visible;
import org.lexfactor.model.Paradigm;
import org.lexfactor.model.Paradigm.Side;
import org.lexfactor.support.diagnostics.Quantity;

/**
 * A paradigm as it is drawn, in text or on a page. All its texts are safe to display.
 *
 * @param template the slots and the stem, in the order in which a word has them
 * @param notes a sentence for each kind of rule that it sets aside
 */
record Chart(Heading heading, List<Place> template, List<Block> blocks, List<String> notes) {
  private static final int MOST_PUNCTUATION_NAMED = 3;

  /** What stands for a group that has only one case, or for none. */
  static final int FIXED = 0;

  /** The affix of a rule that leaves the spelling as it is. */
  static final String ZERO = "∅";

  /**
   * The stem or a slot.
   *
   * @param group its number from 1, or {@link #FIXED}
   */
  record Place(String label, boolean isStem, int group) {}

  /**
   * A choice or a value.
   *
   * @param affix empty for a value, and for no choice
   */
  record Item(String affix, String label, Kind kind) {}

  enum Kind {
    CHOICE,
    NONE,
    VALUE
  }

  /**
   * A table for one group, or for all that have just one case.
   *
   * @param slots how many of the columns are slots; the others are paths
   * @param lines for each column the items that combine freely with those of the others
   * @param inventory if it is there, the one line only lists each slot's choices, as not all
   *     combine
   */
  record Block(
      int group,
      String name,
      String claim,
      List<String> heads,
      int slots,
      List<List<List<Item>>> lines,
      @Nullable Inventory inventory) {}

  /**
   * Which choices of a block combine.
   *
   * @param depths for each column, the place of its slot in the tangle's cases
   */
  record Inventory(Charted.Tangle tangle, List<Integer> depths) {}

  static Chart of(Charted charted) {
    Paradigm paradigm = charted.paradigm();
    List<Integer> order = surfaceOrder(paradigm.slots());
    Map<Boolean, List<Paradigm.Group>> isFixed =
        paradigm.groups().stream()
            .collect(Collectors.partitioningBy(group -> group.cases().equals(BigInteger.ONE)));
    List<Paradigm.Group> varying = requireNonNull(isFixed.get(false));
    List<Block> blocks = new ArrayList<>();
    varying.forEach(group -> blocks.add(block(blocks.size() + 1, group, charted, order)));
    List<Paradigm.Group> fixed = requireNonNull(isFixed.get(true));
    if (!fixed.isEmpty()) {
      blocks.add(block(FIXED, joined(fixed), charted, order));
    }
    return new Chart(
        Heading.of(charted.example(), paradigm.entries().size(), paradigm.cells(), varying),
        paradigm.slots().isEmpty()
            ? List.of()
            : Lists.transform(order, slot -> place(slot, paradigm.stem(), varying)),
        blocks,
        notes(charted.setAside()));
  }

  private static List<String> notes(Charted.SetAside setAside) {
    List<String> punctuation = setAside.punctuation();
    List<String> others =
        setAside.rules().stream().filter(rule -> !punctuation.contains(rule)).toList();
    List<String> notes = new ArrayList<>();
    if (!others.isEmpty()) {
      notes.add("set aside: rules that loop may also apply (" + String.join(", ", others) + ")");
    }
    if (!punctuation.isEmpty()) {
      notes.add(
          "set aside: punctuation may follow ("
              + Quantity.some(punctuation, MOST_PUNCTUATION_NAMED)
              + ")");
    }
    return Lists.transform(notes, Visible::line);
  }

  static int widestAffix(List<List<Item>> cells) {
    return cells.stream()
        .flatMap(List::stream)
        .mapToInt(item -> Columns.of(item.affix))
        .max()
        .orElse(0);
  }

  private static Place place(int slot, String stem, List<Paradigm.Group> varying) {
    return slot < 0
        ? new Place(Visible.line(stem), true, FIXED)
        : new Place(
            label(slot),
            false,
            1 + Iterables.indexOf(varying, group -> group.slots().contains(slot)));
  }

  private static String label(int slot) {
    return Integer.toString(slot + 1);
  }

  /**
   * The stem is -1. A slot without affixes takes the side of the last one before it, or the next.
   */
  private static List<Integer> surfaceOrder(List<Paradigm.Slot> slots) {
    Deque<Integer> order = new ArrayDeque<>(List.of(-1));
    Side side =
        slots.stream()
            .map(Paradigm.Slot::side)
            .filter(own -> own != Side.NONE)
            .findFirst()
            .orElse(Side.SUFFIX);
    for (int slot = 0; slot < slots.size(); slot++) {
      side = slots.get(slot).side() == Side.NONE ? side : slots.get(slot).side();
      boolean isBoth = slots.get(slot).side() == Side.BOTH;
      if (side == Side.PREFIX || isBoth) {
        order.addFirst(slot);
      }
      if (side != Side.PREFIX) {
        order.addLast(slot);
      }
    }
    return List.copyOf(order);
  }

  private static Paradigm.Group joined(List<Paradigm.Group> fixed) {
    List<Paradigm.Line> lines = Lists.transform(fixed, group -> group.lines().get(0));
    return new Paradigm.Group(
        all(fixed, Paradigm.Group::slots),
        all(fixed, Paradigm.Group::paths),
        BigInteger.ONE,
        List.of(
            new Paradigm.Line(
                all(lines, Paradigm.Line::choices), all(lines, Paradigm.Line::values))));
  }

  private static <T, P> List<P> all(List<T> wholes, Function<T, List<P>> parts) {
    return wholes.stream().map(parts).flatMap(List::stream).toList();
  }

  private static Block block(
      int number, Paradigm.Group group, Charted charted, List<Integer> order) {
    List<Paradigm.Slot> slots = charted.paradigm().slots();
    List<Integer> own = order.stream().distinct().filter(group.slots()::contains).toList();
    Charted.Tangle tangle = charted.tangles().get(group);
    List<String> heads = new ArrayList<>(Lists.transform(own, slot -> "slot " + label(slot)));
    List<List<List<Item>>> lines = new ArrayList<>();
    if (tangle != null) {
      lines.add(
          Lists.transform(own, slot -> Lists.transform(slots.get(slot).choices(), Chart::item)));
    } else {
      group.paths().forEach(path -> heads.add(Visible.line(path)));
    }
    for (Paradigm.Line line : group.lines()) {
      List<List<Item>> columns = new ArrayList<>();
      own.forEach(
          slot ->
              columns.add(
                  Lists.transform(line.choices().get(group.slots().indexOf(slot)), Chart::item)));
      line.values().forEach(values -> columns.add(Lists.transform(values, Chart::item)));
      lines.add(columns);
    }
    return number == FIXED
        ? new Block(number, "in every cell", "", heads, own.size(), lines, null)
        : new Block(
            number,
            "d" + number + ", " + Quantity.of(group.cases(), "case"),
            claim(group),
            heads,
            own.size(),
            lines,
            tangle == null
                ? null
                : new Inventory(tangle, Lists.transform(own, group.slots()::indexOf)));
  }

  private static String claim(Paradigm.Group group) {
    List<String> paths = Lists.transform(group.paths(), Visible::line);
    boolean hasSlots = !group.slots().isEmpty();
    List<String> members = hasSlots ? Lists.transform(group.slots(), Chart::label) : paths;
    boolean isFree = members.size() == 1;
    return (hasSlots ? (isFree ? "slot " : "slots ") : "")
        + Quantity.all(members)
        + (isFree ? " is free" : " depend on each other")
        + (hasSlots && !paths.isEmpty()
            ? (isFree ? ", and goes with " : ", and go with ") + Quantity.all(paths)
            : "")
        + (group.lines().isEmpty() ? "; the cases are too many to show" : "");
  }

  private static Item item(Paradigm.Choice choice) {
    return choice.rules().isEmpty()
        ? new Item("", "(none)", Kind.NONE)
        : new Item(
            choice.affix().isEmpty() ? ZERO : Visible.line(choice.affix()),
            Visible.line(String.join(" ", choice.rules())),
            Kind.CHOICE);
  }

  private static Item item(String value) {
    return value.isEmpty()
        ? new Item("", "(none)", Kind.NONE)
        : new Item("", Visible.line(value), Kind.VALUE);
  }
}
