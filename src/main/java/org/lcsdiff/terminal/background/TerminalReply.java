package org.lcsdiff.terminal.background;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

/** Takes the bytes that a terminal sends after {@link #REQUEST}, and tells answers from keys. */
final class TerminalReply {
  /**
   * Asks for the background colour (OSC 11), and then for the device attributes (DA1). Every
   * terminal answers the second, so that answer shows that no other is still to come.
   */
  static final String REQUEST = "\033]11;?\033\\\033[c";

  /** The length of the shortest reply: ESC [ ? 6 c. */
  static final int SHORTEST = 5;

  private static final String COLOUR_START = "\033]11;";
  private static final String ATTRIBUTES_START = "\033[?";

  /** What has come and is not part of a finished answer, one character a byte. */
  private final StringBuilder rest = new StringBuilder();

  private Background background = Background.UNKNOWN;
  private boolean hasBegun;
  private boolean isComplete;

  void add(int value) {
    rest.append((char) value);
    int colour = rest.lastIndexOf(COLOUR_START);
    int attributes = rest.lastIndexOf(ATTRIBUTES_START);
    hasBegun |= colour >= 0 || attributes >= 0;
    if (attributes >= 0 && value == 'c') {
      isComplete = true;
      rest.setLength(answerStart());
    } else if (colour >= 0 && (value == '\007' || value == '\\' || value == 0x9C)) {
      // The answer ends with BEL, or with the string terminator in its two-byte or one-byte form.
      background =
          Background.ofColour(
              rest.substring(colour + COLOUR_START.length())
                  .replace("\033\\", "")
                  .replace("\u009C", "")
                  .trim());
      rest.setLength(colour);
    }
  }

  boolean hasBegun() {
    return hasBegun;
  }

  boolean isComplete() {
    return isComplete;
  }

  Background background() {
    return background;
  }

  /** The keys that were typed before or between the answers. */
  byte[] keys() {
    return rest.substring(0, answerStart()).getBytes(ISO_8859_1);
  }

  /** Where the first unfinished answer starts, or the end if there is none. */
  private int answerStart() {
    int colour = rest.indexOf(COLOUR_START);
    int attributes = rest.indexOf(ATTRIBUTES_START);
    return Math.min(
        colour < 0 ? rest.length() : colour, attributes < 0 ? rest.length() : attributes);
  }
}
