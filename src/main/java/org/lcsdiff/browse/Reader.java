package org.lcsdiff.browse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.browse.parts.Intake;
import org.lcsdiff.browse.parts.NotReady;
import org.lcsdiff.render.screen.Glyphs;
import org.lcsdiff.text.token.IgnoreRules;

/** Takes keys, and gives the rows of the screen. It knows no terminal and no clock. */
final class Reader {
  /** From this width on, the list of files leaves room for two columns beside it. */
  private static final int WIDTH_FOR_LIST = 160;

  private static final int WIDEST_LIST = 44;
  private static final int WIDTH_OF_KEYS = 10;
  private static final int LARGEST_COUNT = 100_000;

  /** What the keys go to. */
  private enum Mode {
    DIFF,
    SEARCH,
    LIST,
    HELP
  }

  private final Document document;
  private final Viewport viewport;
  private final FileKeys fileKeys;
  private final StatusLine statusLine;
  private final Ink ink;
  private final FileList allFiles;
  private FileList list;

  private Mode mode = Mode.DIFF;
  private int width;
  private int height;
  private boolean wantsSideList = true;
  private boolean isListBusy;
  private int helpTop;

  /** What has been typed of a search or a filter. */
  private String typed = "";

  /** The number that was typed before a key, as in less, or 0. */
  private int count;

  private @Nullable Search search;
  private int searchDirection = 1;
  private String message = "";

  boolean hasQuit;

  Reader(Intake intake, Editor editor) {
    document = new Document(intake);
    viewport = new Viewport(document);
    ink = new Ink(intake.settings.screen());
    fileKeys = new FileKeys(document, viewport, editor);
    statusLine = new StatusLine(document, viewport, ink);
    allFiles = new FileList(document, ink, "");
    list = allFiles;
  }

  void resize(int columns, int rows) {
    width = columns;
    height = Math.max(1, rows - 1);
    viewport.height = height;
  }

  /** The columns of the list beside the diff, without its rule; 0 if it is not there. */
  private int sideWidth() {
    boolean isBeside = wantsSideList && width >= WIDTH_FOR_LIST && document.contents.files() > 1;
    return isBeside ? Math.min(WIDEST_LIST, width / 5) : 0;
  }

  /** Works a little on what the last key asked for. Returns whether it could go on at once. */
  boolean advance() {
    int diffWidth = sideWidth() == 0 ? width : width - sideWidth() - 2;
    if (diffWidth != document.width()) {
      viewport.redraw(diffWidth);
    }
    boolean canGoOn = viewport.advance();
    String news = viewport.failure + fileKeys.news();
    message = news.isEmpty() ? message : news;
    viewport.failure = "";
    return scanList() || canGoOn;
  }

  private boolean scanList() {
    int part = viewport.positions.isEmpty() ? 0 : viewport.positions.get(0).part();
    boolean canGoOn = false;
    try {
      isListBusy = true;
      if (mode == Mode.LIST || sideWidth() > 0) {
        canGoOn = list.scan(list == allFiles ? part : 0, height);
      }
      isListBusy = canGoOn;
    } catch (NotReady later) {
      // The list grows as the input arrives.
    }
    if (mode != Mode.LIST) {
      allFiles.follow(part);
    }
    return canGoOn;
  }

  /** Whether the screen is not yet what the keys so far ask for. */
  boolean isBusy() {
    return viewport.isBusy() || (mode == Mode.LIST && isListBusy);
  }

  /** Whether the diff's last row is on screen. */
  boolean showsEnd() {
    return viewport.showsEnd;
  }

  /** Whether the diff has more rows than the screen. */
  boolean overflows() {
    return viewport.overflows;
  }

  /** The rows of the diff, to be printed if all are on screen. Null until they are final. */
  @Nullable String printout() {
    if (!viewport.showsEnd) {
      return null;
    } else if (document.width() < width) {
      wantsSideList = false;
      return null;
    } else if (document.loader.chapterWithoutMoves() >= 0 || document.isOutdated()) {
      return null;
    }
    StringBuilder text = new StringBuilder();
    for (Row row : viewport.rows) {
      text.append(row.text).append(row.wraps ? "" : "\n");
    }
    return text.toString();
  }

  void press(String key) {
    message = "";
    Action action = Action.of(key);
    switch (mode) {
      case SEARCH -> pressInSearch(key, action);
      case LIST -> pressInList(key, action);
      case HELP -> pressInHelp(action);
      case DIFF -> {
        boolean isDigit = key.length() == 1 && key.charAt(0) >= '0' && key.charAt(0) <= '9';
        try {
          message = action == null ? "" : act(action);
        } catch (NotReady redrawing) {
          message = "Still comparing";
        }
        count = isDigit ? Math.min(LARGEST_COUNT, 10 * count + key.charAt(0) - '0') : 0;
      }
    }
  }

  private String act(Action action) throws NotReady {
    int times = Math.max(1, count);
    switch (action) {
      case DOWN -> viewport.scroll(times);
      case UP -> viewport.scroll(-times);
      case PAGE_DOWN -> viewport.page(1);
      case PAGE_UP -> viewport.page(-1);
      case HALF_DOWN -> viewport.scroll((height + 1) / 2);
      case HALF_UP -> viewport.scroll(-(height + 1) / 2);
      case START -> viewport.goTo(Anchor.atStartOf(0, -1));
      case END -> viewport.toEnd();
      case NEXT_HUNK -> viewport.seek(Target.HUNK, 1, false);
      case PREVIOUS_HUNK -> viewport.seek(Target.HUNK, -1, false);
      case NEXT_FILE -> viewport.seek(Target.FILE, 1, false);
      case PREVIOUS_FILE -> viewport.seek(Target.FILE, -1, false);
      case NEXT_COMMIT -> viewport.seek(Target.COMMIT, 1, false);
      case PREVIOUS_COMMIT -> viewport.seek(Target.COMMIT, -1, false);
      case NEXT_CONFLICT -> viewport.seek(Target.CONFLICT, 1, false);
      case PREVIOUS_CONFLICT -> viewport.seek(Target.CONFLICT, -1, false);
      case SEARCH_DOWN, SEARCH_UP -> {
        searchDirection = action == Action.SEARCH_DOWN ? 1 : -1;
        enter(Mode.SEARCH);
      }
      case LIST -> enter(Mode.LIST);
      case HELP -> enter(Mode.HELP);
      case SIDE_LIST -> wantsSideList = !wantsSideList;
      case STOP -> {
        document.setSearch(viewport.isSeeking() ? search : null);
        viewport.stop();
      }
      case QUIT -> hasQuit = true;
      default -> {
        return actWithMessage(action);
      }
    }
    return "";
  }

  private String actWithMessage(Action action) throws NotReady {
    return switch (action) {
      case NEXT_MATCH -> find(searchDirection, false);
      case PREVIOUS_MATCH -> find(-searchDirection, false);
      case FOLLOW -> fileKeys.follow();
      case BACK -> fileKeys.goBack();
      case SEEN -> fileKeys.toggleSeen();
      case COLUMNS -> fileKeys.toggleColumns();
      case WORDS -> fileKeys.toggleWords();
      case SPACE -> fileKeys.toggle(IgnoreRules.Rule.ALL_SPACE);
      case FORMATTING -> fileKeys.toggle(IgnoreRules.Rule.FORMATTING);
      case MORE -> fileKeys.moreContext();
      case LESS -> fileKeys.usualContext();
      case WHOLE -> fileKeys.toggleWhole();
      case OPEN -> fileKeys.openFold();
      case EDIT -> fileKeys.edit();
      default -> throw new IllegalArgumentException(action.name());
    };
  }

  private void enter(Mode next) {
    mode = next;
    typed = "";
    helpTop = 0;
    list = allFiles;
  }

  private String find(int direction, boolean takesScreen) {
    if (search == null) {
      return "Nothing has been searched for; } and { go from file to file";
    }
    document.setSearch(search);
    viewport.seek(Target.MATCH, direction, takesScreen);
    return "";
  }

  /** Edits what has been typed. False for a key that does not. */
  private boolean type(String key) {
    if (key.equals("\177") && !typed.isEmpty()) {
      typed = typed.substring(0, typed.offsetByCodePoints(typed.length(), -1));
    } else if (key.equals("\025")) {
      typed = "";
    } else if (!Character.isISOControl(key.charAt(0))) {
      typed += key;
    } else {
      return false;
    }
    return true;
  }

  private void pressInSearch(String key, @Nullable Action action) {
    if (key.equals("\r")) {
      search = typed.isEmpty() ? search : new Search(typed);
      message = find(searchDirection, !typed.isEmpty());
      enter(Mode.DIFF);
    } else if (!type(key) && (action == Action.STOP || action == Action.BACK)) {
      enter(Mode.DIFF);
    }
  }

  private void pressInList(String key, @Nullable Action action) {
    if (type(key)) {
      list = typed.isEmpty() ? allFiles : new FileList(document, ink, typed);
    } else if (key.equals("\r")) {
      if (list.chosenPart() >= 0) {
        viewport.goTo(Anchor.atStartOf(list.chosenPart(), -1));
        enter(Mode.DIFF);
      }
    } else if (action == Action.STOP || action == Action.LIST) {
      enter(Mode.DIFF);
    } else {
      list.move(distance(action));
    }
  }

  private void pressInHelp(@Nullable Action action) {
    helpTop = Math.max(0, Math.min(help().size() - height, helpTop + distance(action)));
    if (distance(action) == 0) {
      enter(Mode.DIFF);
    }
  }

  /** How far a key moves in the list or the help. */
  private int distance(@Nullable Action action) {
    return switch (action == null ? Action.STOP : action) {
      case DOWN -> 1;
      case UP -> -1;
      case PAGE_DOWN, HALF_DOWN -> (height + 1) / 2;
      case PAGE_UP, HALF_UP -> -(height + 1) / 2;
      case END -> Integer.MAX_VALUE / 2;
      case START -> -Integer.MAX_VALUE / 2;
      default -> 0;
    };
  }

  private List<String> help() {
    List<String> rows = new ArrayList<>();
    int room = Math.max(1, width - WIDTH_OF_KEYS);
    for (Action action : Action.values()) {
      String keys = ink.styled(ink.theme.header(), ink.fit(" " + action.shown, width - room));
      for (String rest = action.meaning; !rest.isEmpty(); keys = ink.fit("", width - room)) {
        int space = rest.length() <= room ? -1 : rest.lastIndexOf(' ', room);
        rows.add(keys + ink.fit(space < 0 ? rest : rest.substring(0, space), room));
        rest = space < 0 ? "" : rest.substring(space + 1);
      }
    }
    return rows;
  }

  /** Every row of the screen, with its colours. */
  List<String> screen() {
    int side = sideWidth();
    List<String> body = new ArrayList<>();
    if (mode == Mode.HELP) {
      body.addAll(help().subList(Math.min(helpTop, help().size()), help().size()));
    } else if (mode == Mode.LIST && side == 0) {
      body.addAll(list.rows(width, height));
    } else {
      for (Row row : viewport.rows) {
        body.add(body.isEmpty() && viewport.header != null ? viewport.header.text : row.text);
      }
    }
    List<String> beside = side == 0 || mode == Mode.HELP ? null : list.rows(side, height);
    String rule = ink.styled(ink.theme.faint(), ink.sign("│", "|")) + " ";
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < height; i++) {
      String left =
          beside == null ? "" : (i < beside.size() ? beside.get(i) : " ".repeat(side)) + rule;
      rows.add(left + (i < body.size() ? body.get(i) : ""));
    }
    rows.add(lastRow());
    return rows;
  }

  private String lastRow() {
    return switch (mode) {
      case SEARCH -> prompt(searchDirection > 0 ? "/" : "?", "");
      case LIST ->
          prompt(
              "Go to: ", isListBusy ? "  reading on" : typed.isEmpty() ? "  type to filter" : "");
      case HELP -> Ink.reversed(ink.fit(" j k scroll, q goes back", width));
      case DIFF ->
          statusLine.draw(
              viewport.isSeeking() ? "Seeking; Ctrl-C stops" : message,
              fileKeys.lineFrom(viewport.current()),
              width);
    };
  }

  /** What has been typed, a cursor, and a hint if there is room. */
  private String prompt(String start, String hint) {
    int used = Math.min(width - 1, Glyphs.width(Glyphs.visible(start + typed)));
    return ink.fitEnd(start + typed, used)
        + Ink.reversed(" ")
        + ink.styled(ink.theme.faint(), ink.fit(hint, width - used - 1));
  }
}
