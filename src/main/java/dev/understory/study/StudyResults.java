package dev.understory.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.core.Words;
import dev.understory.io.Json;
import dev.understory.io.Output;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a study found, gathered for its three files: the runs, a summary and a page. */
public final class StudyResults {
  private final List<List<String>> table = new ArrayList<>();
  private final List<Claim> claims = new ArrayList<>();
  private final List<String> conclusions = new ArrayList<>();
  private final Map<String, Output.Content> attachments = new LinkedHashMap<>();
  private final ObjectNode summary;
  private final HtmlPage page;

  /** Empty results, whose {@code runs.csv} has these columns. */
  StudyResults(String study, Trials trials, HtmlPage page, String... columns) {
    this.page = page;
    table.add(List.of(columns));
    summary =
        Json.object()
            .put("study", study)
            .put("runs", trials.runs())
            .put("first_seed", trials.firstSeed());
  }

  /** Adds a line to {@code runs.csv}. */
  void addRun(Object... cells) {
    table.add(
        Arrays.stream(cells)
            .map(cell -> cell instanceof Double real ? Words.format("%.4f", real) : cell.toString())
            .toList());
  }

  /** Adds an object to the summary's {@code rows}, to be filled in. */
  ObjectNode addRow() {
    return summary.withArrayProperty("rows").addObject();
  }

  /** Adds claims to the summary, and as a table to the page. */
  void judge(List<Claim> added) {
    claims.addAll(added);
    added.forEach(claim -> claim.writeTo(summary.withArrayProperty("claims").addObject()));
    page.heading("Published beside measured").claims(added);
  }

  /** Adds a sentence on the outcome. */
  void conclude(String sentence) {
    conclusions.add(sentence);
  }

  /** Adds a further file to be written. */
  void attach(String name, Output.Content content) {
    attachments.put(name, content);
  }

  /** The outcome in sentences, for a study that has no published figures. */
  public List<String> conclusions() {
    return List.copyOf(conclusions);
  }

  ObjectNode summary() {
    return summary;
  }

  /** The published figures, each beside the measured one. */
  public List<Claim> claims() {
    return List.copyOf(claims);
  }

  /**
   * Writes all files into a folder, or none.
   *
   * @return their names
   */
  public List<String> write(Path folder) {
    Map<String, Output.Content> files = new LinkedHashMap<>();
    files.put("runs.csv", Output.csv(table));
    files.put("summary.json", Output.text(Json.text(summary)));
    files.put("index.html", Output.text(page.html()));
    files.putAll(attachments);
    Output.writeAll(folder, files);
    return List.copyOf(files.keySet());
  }
}
