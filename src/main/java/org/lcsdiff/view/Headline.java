package org.lcsdiff.view;

import java.util.ArrayList;
import java.util.List;
import org.lcsdiff.change.ConflictSides;
import org.lcsdiff.change.FileChange;
import org.lcsdiff.change.FileStatus;
import org.lcsdiff.change.FileVersion;
import org.lcsdiff.change.Lineage;

/**
 * What a view says of a file before its lines.
 *
 * @param title its path, or both paths if they differ
 * @param events what happened to it, such as "renamed 95%" and "mode 100644 → 100755"
 */
public record Headline(String title, List<String> events, long added, long removed) {
  public static final String EQUAL_BY_RULES = "equal under the rules";

  public static Headline of(ComparedFile file, Layout layout, String arrow) {
    FileChange change = file.change();
    List<String> events = new ArrayList<>();
    String event = mainEvent(file);
    if (!event.isEmpty() && !(file.isUnchanged() && file.comparison().isFormattingOnly())) {
      events.add(event);
    }
    ConflictSides conflict = change.conflict();
    if (conflict != null) {
      events.set(
          0,
          event
              + (conflict.count() == 1 ? "" : " " + conflict.number() + " of " + conflict.count()));
      events.add("lines " + conflict.firstLine() + "-" + conflict.lastLine());
      events.add(conflict.from() + arrow + conflict.to());
    }
    if (file.comparison().isFormattingOnly()) {
      events.add("formatting only");
    }
    addModes(change, arrow, events);
    if (file.comparison().binary()) {
      events.add("binary");
    }
    if (file.view() != null && file.view().differsInSpaceOnly()) {
      events.add(SpaceOnly.REMARK);
    }
    events.addAll(file.rewriting());
    events.addAll(change.remarks());
    events.addAll(change.revisions());
    if (layout.has(Layout.Choice.NOTES_IN_HEADLINE)) {
      events.addAll(file.comparison().notes());
    }
    if (file.view() != null && file.view().isCollapsed() && file.comparison().differs()) {
      events.add("collapsed");
    }
    return new Headline(title(change, arrow), events, file.addedLines(), file.removedLines());
  }

  private static String title(FileChange change, String arrow) {
    String from = change.oldFile().path();
    String to = change.newFile().path();
    if (change.hasPlace() && change.lineage() == null) {
      return to;
    }
    // In a label such as svn's, a tab comes between the name and the revision.
    return (from.equals(to) ? from : from + arrow + to).replace('\t', ' ');
  }

  private static String mainEvent(ComparedFile file) {
    Lineage lineage = file.change().lineage();
    String score =
        lineage == null || lineage.percent() == Lineage.UNSCORED || file.change().conflict() != null
            ? ""
            : " " + lineage.percent() + "%";
    if (file.status() == FileStatus.IDENTICAL && file.comparison().isEqualByRules()) {
      return EQUAL_BY_RULES;
    }
    // Where only the mode or the like has changed, the events that follow say it all.
    return file.status() == FileStatus.MODIFIED && !file.comparison().differs()
        ? ""
        : file.status().word() + score;
  }

  private static void addModes(FileChange change, String arrow, List<String> events) {
    FileVersion present = change.newFile().exists() ? change.newFile() : change.oldFile();
    int loneMode = change.isOneSided() ? present.mode() : FileVersion.UNTOLD;
    if (change.changesMode()) {
      events.add("mode " + change.oldFile().modeText() + arrow + change.newFile().modeText());
    }
    if (change.isLink() || loneMode == FileVersion.LINK_MODE) {
      events.add("link");
    } else if (loneMode == FileVersion.SUBMODULE_MODE) {
      events.add("submodule");
    } else if (loneMode != FileVersion.UNTOLD && loneMode != FileVersion.USUAL_MODE) {
      events.add("mode " + present.modeText());
    }
  }
}
