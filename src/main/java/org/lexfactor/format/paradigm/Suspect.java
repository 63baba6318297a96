package org.lexfactor.format.paradigm;

import java.util.List;
import org.lexfactor.model.CheckReport;

/**
 * A lexeme that an audit has found.
 *
 * @param comparison says which class it nearly fits
 * @param cells its own and those of that class, with the forms that differ marked
 */
public record Suspect(
    String name, String comparison, List<GridCell> cells, List<CheckReport.Problem> problems) {}
