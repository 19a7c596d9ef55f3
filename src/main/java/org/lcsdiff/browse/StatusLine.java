package org.lcsdiff.browse;

import java.util.ArrayList;
import java.util.List;
import org.lcsdiff.browse.parts.Contents;
import org.lcsdiff.browse.parts.Part;
import org.lcsdiff.render.screen.Glyphs;

/** The last row: where the user is, and what is being hidden. */
final class StatusLine {
  private static final String HELP = "h for help";

  private final Document document;
  private final Viewport viewport;
  private final Ink ink;

  StatusLine(Document document, Viewport viewport, Ink ink) {
    this.document = document;
    this.viewport = viewport;
    this.ink = ink;
  }

  /** A message takes the place of the commit. Where room is short, the line's number goes first. */
  String draw(String message, int line, int width) {
    Part part =
        viewport.positions.isEmpty()
            ? null
            : document.contents.part(viewport.positions.get(0).part());
    String place = part == null ? "" : place(part);
    String commit =
        part == null || part.commit() < 0
            ? ""
            : document.contents.part(part.commit()).label().name();
    String hidden = hidden();
    String end = viewport.showsEnd ? "end" : "";
    String needed = join(place, line > 0 ? "line " + line : "", end, hidden, message);
    if (Glyphs.width(Glyphs.visible(needed)) + HELP.length() + 4 > width) {
      needed =
          message.isEmpty()
              ? join(place.replace("file ", "").replace(" of ", "/"), hidden)
              : message;
    }
    int room = width - Glyphs.width(Glyphs.visible(needed)) - 2;
    String help = room >= HELP.length() + 2 ? "  " + HELP : room >= 3 ? "  h" : "";
    String all = join(needed, message.isEmpty() ? commit : "");
    return Ink.reversed(ink.fit(ink.fit(" " + all, width - help.length() - 1) + help, width));
  }

  /** In a log, files are counted within their commit. A plus says that more may come. */
  private String place(Part part) {
    Contents contents = document.contents;
    Part last = contents.lastBeside(part);
    int before = part.commit() < 0 ? 0 : contents.part(part.commit()).files();
    int count = last.files() - before;
    String more = last.index() + 1 < contents.count() || contents.hasEnded() ? "" : "+";
    if (part.files() == before) {
      return count == 0 ? "" : count + more + (count == 1 && more.isEmpty() ? " file" : " files");
    }
    return "file " + (part.files() - before) + " of " + count + more;
  }

  private String hidden() {
    List<String> rules = new ArrayList<>();
    for (String option : document.loader.rules().inForce()) {
      rules.add(option.replace("--ignore-", "").replace("all-space", "white space"));
    }
    Choices choices = document.choices;
    int collapsed = document.contents.collapsed() - choices.uncollapsed.size();
    boolean hasFold = false;
    for (Row row : viewport.rows) {
      hasFold |= row.hasFold;
    }
    return join(
        document.contents.hasErrors ? "errors, shown on quit" : "",
        rules.isEmpty() ? "" : "ignoring " + String.join(", ", rules),
        choices.seen.isEmpty() ? "" : choices.seen.size() + " seen",
        collapsed <= 0 ? "" : collapsed + " collapsed",
        hasFold ? "long line folded" : "");
  }

  private String join(String... items) {
    List<String> given = new ArrayList<>();
    for (String item : items) {
      if (!item.isEmpty()) {
        given.add(item);
      }
    }
    return String.join(ink.sign(" · ", " | "), given);
  }
}
