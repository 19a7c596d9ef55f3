package org.lcsdiff.render.printed;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.change.FileChange;
import org.lcsdiff.change.FileStatus;
import org.lcsdiff.change.FileVersion;
import org.lcsdiff.change.Lineage;
import org.lcsdiff.compare.Score;
import org.lcsdiff.interlude.Interlude;
import org.lcsdiff.render.Renderer;
import org.lcsdiff.render.Sink;
import org.lcsdiff.render.screen.Glyphs;
import org.lcsdiff.render.screen.Painter;
import org.lcsdiff.render.screen.ScreenSettings;
import org.lcsdiff.render.screen.Style;
import org.lcsdiff.view.ComparedFile;

/** A row of plus and minus signs for each file, as {@code git diff --stat} draws it. */
public final class StatFormat implements Renderer {
  /** The spaces and the bar between a row's parts, and a free column at its end. */
  private static final int SPACING = 6;

  private record Row(String name, long added, long removed, @Nullable String binarySizes) {}

  private final Painter painter;
  private final InterludeWriter interludeWriter;
  private final List<Row> rows = new ArrayList<>();
  private String lastDeleted = "";

  public StatFormat(Sink out, ScreenSettings screen) {
    painter = new Painter(out, screen);
    interludeWriter = new InterludeWriter(painter);
  }

  @Override
  public void file(ComparedFile file) {
    if (file.isUnchanged()) {
      return;
    }
    FileChange change = file.change();
    long oldSize = change.oldFile().size();
    String sizes =
        oldSize == FileVersion.UNKNOWN_SIZE
            ? ""
            : oldSize + " -> " + change.newFile().size() + " bytes";
    Row row =
        new Row(
            Glyphs.visible(name(change)),
            file.addedLines(),
            file.removedLines(),
            file.comparison().binary() ? sizes : null);
    // A file that became a link comes as a deleted and an added one, which git counts once.
    if (change.status() == FileStatus.ADDED && row.name().equals(lastDeleted) && !rows.isEmpty()) {
      Row deleted = rows.remove(rows.size() - 1);
      row =
          new Row(
              row.name(),
              row.added(),
              deleted.removed(),
              deleted.binarySizes() == null ? row.binarySizes() : deleted.binarySizes());
    }
    lastDeleted = change.status() == FileStatus.DELETED ? row.name() : "";
    rows.add(row);
  }

  @Override
  public void remark(String line) {
    painter.line(Style.NONE, line);
  }

  /** Each commit of a log gets a table of its own. */
  @Override
  public void interlude(Interlude interlude) {
    if (!interlude.standsAmongFiles()) {
      finish(null, null);
      rows.clear();
    }
    interludeWriter.write(interlude);
  }

  private static String name(FileChange change) {
    String from = name(change, change.oldFile());
    String to = name(change, change.newFile());
    Lineage lineage = change.lineage();
    String score =
        lineage == null || lineage.percent() == Lineage.UNSCORED
            ? ""
            : " (" + lineage.percent() + "%)";
    return (from.equals(to) ? from : renaming(from, to)) + score;
  }

  private static String name(FileChange change, FileVersion side) {
    return change.goesByPaths() ? side.path() : side.exists() ? side.name() : "/dev/null";
  }

  /** Such as {@code src/{old => new}/name}: whole directories in common are written once. */
  private static String renaming(String from, String to) {
    int shorter = Math.min(from.length(), to.length());
    int prefix = 0;
    for (int i = 0; i < shorter && from.charAt(i) == to.charAt(i); i++) {
      prefix = from.charAt(i) == '/' ? i + 1 : prefix;
    }
    int suffix = 0;
    // The slash that ends the prefix may also start the suffix.
    for (int i = 1; i <= shorter - Math.max(0, prefix - 1); i++) {
      char character = from.charAt(from.length() - i);
      if (character != to.charAt(to.length() - i)) {
        break;
      }
      suffix = character == '/' ? i : suffix;
    }
    String middle =
        from.substring(prefix, Math.max(prefix, from.length() - suffix))
            + " => "
            + to.substring(prefix, Math.max(prefix, to.length() - suffix));
    return prefix + suffix == 0
        ? middle
        : from.substring(0, prefix) + "{" + middle + "}" + from.substring(from.length() - suffix);
  }

  @Override
  public void finish(@Nullable Score total, @Nullable Boolean passed) {
    if (rows.isEmpty()) {
      return;
    }
    long most = 0;
    long graphWidth = 0;
    int nameWidth = 0;
    int numberWidth = 0;
    for (Row row : rows) {
      String sizes = row.binarySizes();
      most = Math.max(most, row.added() + row.removed());
      graphWidth = Math.max(graphWidth, sizes == null ? most : sizes.length());
      nameWidth = Math.max(nameWidth, Glyphs.width(row.name()));
      numberWidth = Math.max(numberWidth, (sizes == null ? Long.toString(most) : "Bin").length());
    }
    // Where room is short, the graph gets three eighths of it and the name the rest.
    int width = Math.max(painter.screen.width(), 16 + SPACING + numberWidth);
    long room = (long) width - numberWidth - SPACING;
    if (nameWidth + graphWidth > room) {
      long share = width * 3L / 8 - numberWidth - SPACING;
      graphWidth = graphWidth > share ? Math.max(6, share) : graphWidth;
      nameWidth = (int) Math.min(nameWidth, room - graphWidth);
      graphWidth = room - nameWidth;
    }
    for (Row row : rows) {
      String name = shortened(row.name(), nameWidth);
      String sizes = row.binarySizes();
      String count = sizes == null ? Long.toString(row.added() + row.removed()) : "Bin";
      painter.out.put(' ').put(name).spaces(nameWidth - Glyphs.width(name)).put(" | ");
      painter.out.spaces(numberWidth - count.length()).put(count);
      if (sizes == null) {
        graph(row, graphWidth, most);
      } else {
        painter.out.put(sizes.isEmpty() ? "" : " " + sizes);
      }
      painter.endLine();
    }
    summary();
  }

  private static String shortened(String name, int width) {
    if (Glyphs.width(name) <= width) {
      return name;
    }
    String tail = name;
    while (!tail.isEmpty() && Glyphs.width(tail) > width - 3) {
      tail = tail.substring(tail.offsetByCodePoints(0, 1));
    }
    return "..." + tail.substring(Math.max(0, tail.indexOf('/')));
  }

  private void graph(Row row, long width, long most) {
    long added = row.added();
    long removed = row.removed();
    if (width <= most) {
      long both = Math.max(scaled(added + removed, width, most), added > 0 && removed > 0 ? 2 : 0);
      added = added < removed ? scaled(added, width, most) : both - scaled(removed, width, most);
      removed = both - added;
    }
    painter.out.spaces(added + removed > 0 ? 1 : 0);
    painter
        .style(added > 0 ? painter.theme.added().sign() : Style.NONE)
        .put("+".repeat((int) added));
    painter
        .style(removed > 0 ? painter.theme.removed().sign() : Style.NONE)
        .put("-".repeat((int) removed));
  }

  /** Any change at all gets a sign. */
  private static long scaled(long count, long width, long most) {
    return count == 0 ? 0 : 1 + count * (width - 1) / most;
  }

  private void summary() {
    long added = 0;
    long removed = 0;
    for (Row row : rows) {
      added += row.added();
      removed += row.removed();
    }
    painter.line(
        Style.NONE,
        (" " + counted(rows.size(), "file") + " changed")
            + (added > 0 || removed == 0 ? ", " + counted(added, "insertion") + "(+)" : "")
            + (removed > 0 || added == 0 ? ", " + counted(removed, "deletion") + "(-)" : ""));
  }

  private static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
