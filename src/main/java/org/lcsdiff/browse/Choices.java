package org.lcsdiff.browse;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.browse.parts.Part;
import org.lcsdiff.patch.GivenContext;
import org.lcsdiff.run.OutputMode;
import org.lcsdiff.run.Settings;
import org.lcsdiff.view.FileView;
import org.lcsdiff.view.Layout;
import org.lcsdiff.view.Layout.Choice;
import org.lcsdiff.view.OpenedLines;

/** How the user wants the files drawn: all of them, and some one by one. */
final class Choices {
  /** What has been opened of one file. */
  static final class Opened {
    /** Lines of the new file, counted from 0. */
    final BitSet lines = new BitSet();

    /** The context that the file had, before it was compared whole. */
    final int context;

    boolean isWhole;
    boolean hasLongLines;

    Opened(int context) {
      this.context = context == Layout.AS_GIVEN ? GivenContext.USUAL : context;
    }
  }

  final Map<Integer, Opened> opened = new HashMap<>();
  final Set<Integer> seen = new HashSet<>();

  /** The files that {@code --collapse} names, but that are shown or seen. */
  final Set<Integer> uncollapsed = new HashSet<>();

  boolean byWords;

  /** Null for the layout that the call chose. */
  @Nullable Boolean isOneColumn;

  Choices(Settings call) {
    byWords = call.mode() == OutputMode.WORD_DIFF;
  }

  boolean isFolded(Part part) {
    return seen.contains(part.index()) || isCollapsed(part);
  }

  private boolean isCollapsed(Part part) {
    return part.label().isCollapsed() && !uncollapsed.contains(part.index());
  }

  void setSeen(Part part, boolean isSeen) {
    if (part.label().isCollapsed()) {
      uncollapsed.add(part.index());
    }
    if (isSeen) {
      seen.add(part.index());
    } else {
      seen.remove(part.index());
    }
  }

  /** A view as the user wants it, of the same alignment. */
  FileView applyTo(FileView view, Part part) {
    Layout given = view.layout();
    Set<Choice> choices = new HashSet<>(given.choices());
    if (isOneColumn != null) {
      choices.remove(Choice.INLINE_IF_NARROW);
      choices.remove(Choice.INLINE);
      choices.addAll(isOneColumn ? List.of(Choice.INLINE) : List.of());
    }
    Opened own = opened.get(part.index());
    int context = own == null ? given.context() : own.isWhole ? Layout.WHOLE_FILES : own.context;
    return new FileView(
        view,
        new Layout(
            context,
            given.headings(),
            given.unit(),
            choices,
            given.syntax(),
            isCollapsed(part) ? given.collapsed() : List.of()),
        new OpenedLines(own == null ? new BitSet() : own.lines, own != null && own.hasLongLines));
  }
}
