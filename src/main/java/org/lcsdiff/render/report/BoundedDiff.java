package org.lcsdiff.render.report;

import org.jspecify.annotations.Nullable;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.view.Block;
import org.lcsdiff.view.FileView;
import org.lcsdiff.view.ViewHunk;

/**
 * The start of a unified diff as plain text for people. It says where it leaves something out. A
 * subclass sets the limits, and spells the lines.
 */
public abstract class BoundedDiff implements FileView.Drawer {
  private final int mostLines;
  private final int mostCharacters;
  private final StringBuilder text = new StringBuilder();
  private int lines;
  private boolean isCut;

  protected BoundedDiff(int mostLines, int mostCharacters) {
    this.mostLines = mostLines;
    this.mostCharacters = mostCharacters;
  }

  /** Adds one of a block's old or new lines. */
  protected abstract void addLine(char sign, Block block, boolean old, int index);

  /**
   * What stands for the rest of an edit's side, once so many of its lines and characters are shown;
   * or null to go on. Without such a limit, a long removal would hide what replaced it.
   */
  protected abstract @Nullable String restOfSide(
      Block edit, boolean old, int shown, int characters);

  protected String heading(ViewHunk hunk) {
    return "";
  }

  /** Every line of the result ends with a line feed. */
  protected final String draw(FileView view, String ellipsis) {
    view.walk(this);
    LineDiff diff = view.diff();
    if (isCut) {
      text.append(ellipsis + " the rest is left out; in all, ");
      text.append(diff.removedLines() + " removed and " + diff.addedLines() + " added\n");
    }
    return text.toString();
  }

  protected final void add(String line) {
    isCut |= lines >= mostLines || text.length() >= mostCharacters;
    if (!isCut) {
      text.append(line).append('\n');
      lines++;
    }
  }

  @Override
  public final void hunk(ViewHunk hunk) {
    add(ViewHunk.rangeLine(hunk.range()) + heading(hunk));
    for (Block block : hunk.blocks()) {
      if (block.isEdit()) {
        addSide('-', block, true);
        addSide('+', block, false);
      } else {
        addSide(' ', block, block.showsOldContext());
      }
    }
  }

  private void addSide(char sign, Block block, boolean old) {
    int start = text.length();
    for (int i = 0; i < block.lineCount(old) && !isCut; i++) {
      String rest = block.isEdit() ? restOfSide(block, old, i, text.length() - start) : null;
      if (rest != null) {
        add(rest);
        return;
      }
      addLine(sign, block, old, i);
    }
  }
}
