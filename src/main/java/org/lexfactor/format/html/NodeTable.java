package org.lexfactor.format.html;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.avm.Avm;
import org.lexfactor.format.avm.Part;
import org.lexfactor.format.avm.Part.Atom;
import org.lexfactor.format.avm.Part.Choice;
import org.lexfactor.format.avm.Part.Matrix;
import org.lexfactor.format.avm.Part.Sequence;
import org.lexfactor.format.avm.Visible;
import org.lexfactor.support.names.Indexer;

/**
 * An AVM as {@code entry.js} reads it: each distinct node once, after its children, which it names
 * by their numbers. That keeps the page small, and spares the browser any deep recursion. Strings
 * are numbers too, so entries that differ only in them have equal tables.
 */
final class NodeTable {
  private final Indexer<String> nodes = new Indexer<>();
  private final List<@Nullable String> groups = new ArrayList<>();
  private final Map<String, Integer> groupNumbers = new HashMap<>();
  private final Indexer<String> strings = new Indexer<>();

  NodeTable(Avm root) {
    add(root);
  }

  /** Returns the strings in the AVM, in the order of their numbers. */
  List<String> strings() {
    return strings.items();
  }

  void writeTo(JsonWriter json) throws IOException {
    json.beginObject().name("groups").beginArray();
    for (String group : groups) {
      json.value(group);
    }
    json.endArray().name("nodes").beginArray();
    for (String node : nodes.items()) {
      json.jsonValue(node);
    }
    json.endArray().endObject();
  }

  private int add(Avm avm) {
    String node =
        Json.text(
            json -> {
              json.beginArray();
              for (String tag : avm.tags()) {
                json.beginArray().value("#").value(Visible.line(tag)).endArray();
              }
              for (Part part : avm.parts()) {
                write(part, json);
              }
              json.endArray();
            });
    return nodes.indexOf(node);
  }

  /** Writes a part's kind and label, then any children, then any features. */
  private void write(Part part, JsonWriter json) throws IOException {
    json.beginArray();
    if (part instanceof Atom atom) {
      write(atom, json);
    } else if (part instanceof Matrix matrix) {
      writeChildren(part, json.value("[").value(Visible.line(matrix.type())));
      json.beginArray();
      for (String feature : matrix.features()) {
        json.value(Visible.line(feature));
      }
      json.endArray();
    } else if (part instanceof Sequence list) {
      writeChildren(part, json.value("(").value(list.end().name()));
    } else if (part instanceof Choice choice) {
      writeChildren(part, json.value("{").value(number(choice.group())));
    }
    json.endArray();
  }

  private void write(Atom atom, JsonWriter json) throws IOException {
    String text = Visible.line(atom.text());
    String kind =
        switch (atom.kind()) {
          case TYPE -> "t";
          case STRING -> "s";
          case OPAQUE -> "o";
        };
    json.value(kind);
    if (atom.kind() == Atom.Kind.STRING) {
      json.value(strings.indexOf(text));
    } else {
      json.value(text);
    }
  }

  private void writeChildren(Part part, JsonWriter json) throws IOException {
    json.beginArray();
    for (Avm child : part.children()) {
      json.value(add(child));
    }
    json.endArray();
  }

  private int number(@Nullable String group) {
    return group == null
        ? addGroup(null)
        : groupNumbers.computeIfAbsent(group, name -> addGroup(Visible.line(name)));
  }

  private int addGroup(@Nullable String name) {
    groups.add(name);
    return groups.size() - 1;
  }
}
