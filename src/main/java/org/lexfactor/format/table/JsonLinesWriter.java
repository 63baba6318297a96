package org.lexfactor.format.table;

import com.google.gson.JsonObject;
import java.util.List;

/** Writes each row as a JSON object on a line of its own. */
final class JsonLinesWriter implements TableWriter {
  private final List<String> columns;

  JsonLinesWriter(List<String> columns) {
    this.columns = columns;
  }

  @Override
  public String rows(List<Row> batch) {
    StringBuilder text = new StringBuilder();
    for (Row row : batch) {
      JsonObject object = new JsonObject();
      for (int i = 0; i < columns.size(); i++) {
        object.addProperty(columns.get(i), row.cells().get(i));
      }
      text.append(object).append('\n');
    }
    return text.toString();
  }
}
