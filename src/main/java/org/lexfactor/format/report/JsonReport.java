package org.lexfactor.format.report;

import com.google.common.base.Joiner;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import org.lexfactor.model.Position;

/** Writes the report for a program, with every finding. */
public final class JsonReport {
  private JsonReport() {}

  public static String of(RuleReport report) {
    JsonArray rules = new JsonArray();
    for (RuleReport.Rule rule : report.rules()) {
      JsonObject object = new JsonObject();
      object.addProperty("name", rule.name());
      object.addProperty("outputs", rule.outputs());
      object.addProperty("endless", rule.endless());
      object.addProperty("takesEntries", rule.takesEntries());
      object.add("feeds", array(rule.feeds()));
      rules.add(placed(object, rule.position()));
    }
    JsonArray findings = new JsonArray();
    for (Finding finding : report.findings()) {
      JsonObject object = new JsonObject();
      object.addProperty("kind", finding.kind().label());
      object.add("rules", array(finding.rules()));
      object.add("entries", array(finding.entries()));
      object.addProperty("message", finding.problem());
      object.addProperty("example", finding.example());
      object.addProperty("advice", finding.advice());
      findings.add(placed(object, finding.position()));
    }
    return "{\"rules\":"
        + lines(rules)
        + ",\"findings\":"
        + lines(findings)
        + ",\"setAside\":"
        + array(List.copyOf(report.outsideCore().keySet()))
        + ",\"complete\":"
        + report.complete()
        + ",\"exhaustive\":"
        + report.reach().exhaustive()
        + ",\"duplicatesComplete\":"
        + report.reach().comparedAllForms()
        + "}\n";
  }

  private static JsonArray array(List<String> names) {
    JsonArray array = new JsonArray();
    names.forEach(array::add);
    return array;
  }

  private static JsonObject placed(JsonObject object, Position position) {
    object.addProperty("file", position.file());
    object.addProperty("line", position.line());
    object.addProperty("column", position.column());
    return object;
  }

  private static String lines(JsonArray items) {
    return items.isEmpty() ? "[]" : "[\n" + Joiner.on(",\n").join(items) + "\n]";
  }
}
