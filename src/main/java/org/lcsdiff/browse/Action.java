package org.lcsdiff.browse;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What each key does. The help is made of this table. */
enum Action {
  DOWN(
      "j k", "a line down, up; also the arrows and the wheel", "j", "\033[B", "\r", "\016", "\005"),
  UP("", "", "k", "y", "\033[A", "\020", "\031"),
  PAGE_DOWN("Space b", "a screen down, up", " ", "f", "\006", "\026", "\033[6~"),
  PAGE_UP("", "", "b", "\002", "\033[5~"),
  HALF_DOWN("d u", "half a screen down, up", "d", "\004"),
  HALF_UP("", "", "u", "\025"),
  START("g G", "the start, the end", "g", "<", "\033[H", "\033[1~"),
  END("", "", "G", ">", "\033[F", "\033[4~"),
  NEXT_HUNK("] [", "the next, the previous hunk", "]"),
  PREVIOUS_HUNK("", "", "["),
  NEXT_FILE("} {", "the next, the previous file", "}", "\033[C"),
  PREVIOUS_FILE("", "", "{", "\033[D"),
  NEXT_COMMIT(") (", "the next, the previous commit", ")"),
  PREVIOUS_COMMIT("", "", "("),
  NEXT_CONFLICT("c C", "the next, the previous conflict", "c"),
  PREVIOUS_CONFLICT("", "", "C"),
  SEARCH_DOWN("/ ?", "search down, up", "/"),
  SEARCH_UP("", "", "?"),
  NEXT_MATCH("n N", "the next, the previous match", "n"),
  PREVIOUS_MATCH("", "", "N"),
  FOLLOW("m M", "follow a moved block, go back", "m"),
  BACK("", "", "M", "\177"),
  LIST("t", "choose a file: type to filter, Enter to go", "t", "\t"),
  SIDE_LIST("T", "hide or show the list beside the diff", "T"),
  SEEN("x", "mark the file as seen and fold it, or undo that", "x"),
  COLUMNS("s", "one column or two", "s"),
  WORDS("W", "the word diff", "W"),
  SPACE("w", "ignore white space", "w"),
  FORMATTING("F", "ignore formatting", "F"),
  MORE("+ -", "more context around this hunk; the usual again", "+", "="),
  LESS("", "", "-"),
  WHOLE("a", "all of this file", "a"),
  OPEN("o", "open the first fold on screen", "o"),
  EDIT("e", "edit the file at this line", "e", "v"),
  STOP("Esc", "stop seeking, as Ctrl-C does; unlight the matches", "\033", "\003"),
  HELP("h", "this help", "h", "H"),
  QUIT("q", "quit", "q", "Q");

  /** How the help names its keys and those of the next action, if that has no line of its own. */
  final String shown;

  final String meaning;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> keys;

  Action(String shown, String meaning, String... keys) {
    this.shown = shown;
    this.meaning = meaning;
    this.keys = List.of(keys);
  }

  static @Nullable Action of(String key) {
    for (Action action : values()) {
      if (action.keys.contains(key)) {
        return action;
      }
    }
    return null;
  }
}
