package org.lcsdiff.browse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.lcsdiff.browse.parts.Contents;
import org.lcsdiff.browse.parts.Loader;
import org.lcsdiff.browse.parts.NotReady;
import org.lcsdiff.browse.parts.Part;
import org.lcsdiff.render.screen.Style;
import org.lcsdiff.support.IntList;
import org.lcsdiff.view.ComparedFile;

/** The files and commits whose names hold some words, under their commits and folders. */
final class FileList {
  private static final int PARTS_IN_A_TURN = 2000;

  private final Document document;
  private final Contents contents;
  private final Ink ink;
  private final String filter;

  /** The indexes of the parts that are listed, of those that have been looked at. */
  private final IntList entries = new IntList();

  private int scanned;
  private int first;

  /** The place of the chosen entry, or -1 if none is. */
  private int chosen;

  FileList(Document document, Ink ink, String filter) {
    this.document = document;
    contents = document.contents;
    this.ink = ink;
    this.filter = filter.toLowerCase(Locale.ROOT);
  }

  /**
   * Looks through more parts, until the list reaches past this one and is a screen longer than its
   * chosen entry. Returns whether it could go on at once.
   */
  boolean scan(int part, int height) throws NotReady {
    for (int step = 0; step < PARTS_IN_A_TURN; step++) {
      if ((scanned > part && entries.size() > chosen + height) || !contents.has(scanned)) {
        return false;
      }
      Part next = contents.part(scanned);
      if (!next.is(Part.Kind.TEXT)
          && !next.is(Part.Kind.MORE_OF_FILE)
          && next.label().name().toLowerCase(Locale.ROOT).contains(filter)) {
        entries.add(scanned);
      }
      scanned++;
    }
    return true;
  }

  /** Chooses the last entry at or above this part. */
  void follow(int part) {
    while (chosen + 1 < entries.size() && entries.get(chosen + 1) <= part) {
      chosen++;
    }
    while (chosen > 0 && entries.get(chosen) > part) {
      chosen--;
    }
  }

  void move(int by) {
    chosen = Math.max(0, Math.min(entries.size() - 1, chosen + by));
  }

  /** The index of the chosen part, or -1 if the list is empty. */
  int chosenPart() {
    return entries.size() == 0 ? -1 : entries.get(chosen);
  }

  /** At most so many rows of just this width, among which is the chosen entry. */
  List<String> rows(int width, int height) {
    List<String> rows = new ArrayList<>();
    if (first > chosen || chosen - first >= height) {
      first = Math.max(0, chosen - height / 3);
    }
    while (draw(rows, width, height) <= chosen && first < chosen) {
      first = Math.max(first + 1, chosen - height / 3);
    }
    return rows.subList(Math.max(0, rows.size() - height), rows.size());
  }

  /** Returns the place of the first entry that found no room. */
  private int draw(List<String> rows, int width, int height) {
    rows.clear();
    int commit = -1;
    String folder = "";
    for (int place = first; place < entries.size(); place++) {
      Part part = contents.part(entries.get(place));
      String name = part.label().name();
      String own = part.hasFile() ? name.substring(0, name.lastIndexOf('/') + 1) : "";
      List<String> more = new ArrayList<>();
      if (part.commit() != commit && !part.is(Part.Kind.COMMIT)) {
        more.add(row(contents.part(part.commit()), "", width, false));
      }
      if (!own.isEmpty() && (!own.equals(folder) || part.commit() != commit)) {
        more.add(ink.styled(ink.theme.hunk(), " " + ink.fitEnd(own, width - 1)));
      }
      more.add(row(part, own, width, place == chosen));
      if (rows.size() + more.size() > height && place > first) {
        return place;
      }
      rows.addAll(more);
      commit = part.commit();
      folder = own;
    }
    return entries.size();
  }

  private String row(Part part, String folder, int width, boolean isChosen) {
    Part.Label label = part.label();
    if (!part.hasFile()) {
      String text = ink.fit(label.name(), width);
      Style style = part.is(Part.Kind.COMMIT) ? ink.theme.commit() : ink.theme.faint();
      return isChosen ? Ink.reversed(text) : ink.styled(style, text);
    }
    long added = label.added();
    long removed = label.removed();
    Loader.Loaded loaded = document.loader.peek(part.index());
    if (loaded != null && loaded.result().files().size() == 1) {
      // As in the header, which may count other lines than the patch did.
      ComparedFile file = loaded.result().files().get(0);
      added = file.addedLines();
      removed = file.removedLines();
    }
    boolean isSeen = document.choices.seen.contains(part.index());
    String letter =
        (folder.isEmpty() ? " " : "  ") + (isSeen ? ink.sign("✓", "x") : label.letter());
    String plus = added == 0 ? "" : " +" + added;
    String minus = removed == 0 ? "" : " -" + removed;
    int room = width - letter.length() - plus.length() - minus.length();
    String name = ink.fit(" " + label.name().substring(folder.length()), room);
    if (isChosen || document.choices.isFolded(part) || room <= 0) {
      String text = ink.fit(letter + name + plus + minus, width);
      return isChosen ? Ink.reversed(text) : ink.styled(ink.theme.faint(), text);
    }
    Style event =
        switch (label.letter()) {
          case 'A' -> ink.theme.added().sign();
          case 'D', 'U' -> ink.theme.removed().sign();
          default -> ink.theme.faint();
        };
    return ink.styled(event, letter)
        + name
        + ink.styled(ink.theme.added().sign(), plus)
        + ink.styled(ink.theme.removed().sign(), minus);
  }
}
