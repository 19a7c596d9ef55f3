package org.lcsdiff.render;

import java.util.ArrayList;
import java.util.List;
import org.lcsdiff.compare.Comparison;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.patch.Quoting;

/**
 * What a view says of a file before its lines.
 *
 * @param title its path, or both paths if they differ
 * @param events what happened to it, such as "renamed 95%" and "mode 100644 → 100755"
 */
public record FileSummary(String title, List<String> events, long added, long removed) {
  private static final String USUAL_MODE = "100644";

  public static FileSummary of(FileReport report, String arrow) {
    Caption caption = report.caption();
    Comparison comparison = report.comparison();
    List<String> facts = new ArrayList<>(caption.facts());
    List<String> events = new ArrayList<>();
    String path = caption.path();
    String title =
        path != null ? path : both(caption.oldFile().name(), arrow, caption.newFile().name());
    String similarity = take(facts, "similarity index ");
    for (String verb : List.of("rename", "copy")) {
      String from = take(facts, verb + " from ");
      String to = take(facts, verb + " to ");
      if (!from.isEmpty() && !to.isEmpty()) {
        title = both(Quoting.unquoted(from), arrow, Quoting.unquoted(to));
        events.add(((verb.equals("copy") ? "copied " : "renamed ") + similarity).strip());
      }
    }
    if (caption.isOneSided()) {
      events.add(caption.newFile().exists() ? "added" : "deleted");
    } else if (events.isEmpty() && (comparison.differs() || facts.isEmpty())) {
      events.add(comparison.differs() ? "modified" : "identical");
    }
    String mode = take(facts, "new file mode ") + take(facts, "deleted file mode ");
    if (!mode.isEmpty() && !mode.equals(USUAL_MODE)) {
      events.add(
          mode.equals("120000") ? "link" : mode.equals("160000") ? "submodule" : "mode " + mode);
    }
    String oldMode = take(facts, "old mode ");
    if (!oldMode.isEmpty()) {
      events.add("mode " + oldMode + arrow + take(facts, "new mode "));
    }
    if (caption.isLink() && mode.isEmpty()) {
      events.add("link");
    }
    if (comparison.binary()) {
      events.add("binary");
    }
    events.addAll(facts);
    if (report.patch() != null) {
      events.addAll(comparison.notes());
    }
    LineDiff diff = comparison.diff();
    return new FileSummary(
        title,
        events,
        diff == null ? 0 : diff.addedLines(),
        diff == null ? 0 : diff.removedLines());
  }

  /** In a label such as svn's, a tab comes between the name and the revision. */
  private static String both(String oldName, String arrow, String newName) {
    return (oldName.equals(newName) ? oldName : oldName + arrow + newName).replace('\t', ' ');
  }

  /** Removes the fact with this prefix and returns the rest of it, or "" if there is none. */
  private static String take(List<String> facts, String start) {
    for (int i = 0; i < facts.size(); i++) {
      if (facts.get(i).startsWith(start)) {
        return facts.remove(i).substring(start.length());
      }
    }
    return "";
  }
}
