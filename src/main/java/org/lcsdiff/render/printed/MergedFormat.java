package org.lcsdiff.render.printed;

import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.Hunk;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.diff.Ranges;
import org.lcsdiff.render.Sink;
import org.lcsdiff.render.screen.ScreenSettings;
import org.lcsdiff.render.screen.Style;
import org.lcsdiff.render.template.MergeTemplates;
import org.lcsdiff.render.template.Template;
import org.lcsdiff.text.Text;
import org.lcsdiff.view.ComparedFile;
import org.lcsdiff.view.FileView;
import org.lcsdiff.view.Layout;
import org.lcsdiff.view.ShownLine;

/** Both files as one, group by group, in the formats of {@code -D} or of the user. */
public final class MergedFormat extends TextFormat {
  private final MergeTemplates templates;
  private final boolean expandsTabs;

  public MergedFormat(Sink out, ScreenSettings screen, Layout layout, MergeTemplates templates) {
    super(out, screen, layout);
    this.templates = templates;
    expandsTabs = layout.has(Layout.Choice.EXPAND_TABS);
  }

  @Override
  boolean showsUnchangedFiles() {
    return true;
  }

  @Override
  boolean hasBanners() {
    return false;
  }

  @Override
  void show(ComparedFile file, FileView view) {
    LineDiff diff = view.diff();
    introduce(file);
    // An edit that the rules ignore is not among these, and so lies within an unchanged group.
    Hunk files = new Hunk(diff.whole().range(), diff.edits());
    for (int place = 0; place <= files.edits().size(); place++) {
      Ranges unchanged = files.contextBefore(place);
      if (unchanged.oldLength() > 0 || unchanged.newLength() > 0) {
        templates.unchangedGroup().write(new GroupSubject(diff, unchanged), out);
      }
      if (place < files.edits().size()) {
        Edit edit = files.edits().get(place);
        templateOf(edit).write(new GroupSubject(diff, edit.ranges()), out);
      }
    }
  }

  private Template templateOf(Edit edit) {
    if (edit.replaces()) {
      return templates.changedGroup();
    }
    return edit.oldLength() > 0 ? templates.oldGroup() : templates.newGroup();
  }

  private final class GroupSubject implements Template.Subject {
    private final LineDiff diff;
    private final Ranges range;

    GroupSubject(LineDiff diff, Ranges range) {
      this.diff = diff;
      this.range = range;
    }

    @Override
    public void putContent(char letter) {
      if (letter == '>') {
        putLines(templates.newLine(), diff.newText(), range.newStart(), range.newEnd());
      } else {
        Template template = letter == '<' ? templates.oldLine() : templates.unchangedLine();
        putLines(template, diff.oldText(), range.oldStart(), range.oldEnd());
      }
    }

    private void putLines(Template template, Text text, int from, int to) {
      for (LineSubject line = new LineSubject(text, from); line.index < to; line.index++) {
        template.write(line, out);
      }
    }

    @Override
    public long number(char letter) {
      boolean old = Character.isLowerCase(letter);
      long start = old ? range.oldStart() : range.newStart();
      long end = old ? range.oldEnd() : range.newEnd();
      return switch (Character.toLowerCase(letter)) {
        case 'e' -> start; // The line before the group, counted from 1.
        case 'f' -> start + 1;
        case 'l' -> end;
        case 'm' -> end + 1;
        default -> end - start;
      };
    }
  }

  private final class LineSubject implements Template.Subject {
    private final Text text;
    private int index;

    LineSubject(Text text, int index) {
      this.text = text;
      this.index = index;
    }

    @Override
    public void putContent(char letter) {
      if (painter.screen.forPeople()) {
        painter.show(ShownLine.unchanged(text, index), Style.NONE, Style.NONE, expandsTabs);
      } else if (expandsTabs) {
        PatchFormat.putExpanded(text, index, painter);
      } else {
        out.put(text.bytes(), text.start(index), text.end(index));
      }
      if (letter == 'L' && text.hasLineFeed(index)) {
        out.put('\n');
      }
    }

    @Override
    public long number(char letter) {
      return index + 1L;
    }
  }
}
