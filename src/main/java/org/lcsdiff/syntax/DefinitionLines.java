package org.lcsdiff.syntax;

import org.lcsdiff.text.Characters;

/** Tells a line that starts a function or a type from other lines that have lines below them. */
final class DefinitionLines {
  private static final String DEFINING =
      " class contract def defmacro defmodule defp enum extension fn fun func function impl"
          + " interface macro_rules mod module namespace object proc protocol record struct sub"
          + " subroutine trait union ";

  private static final String STATEMENTS =
      " assert await begin case catch default defer do elif else elsif except finally for foreach"
          + " from go if import lock loop match new print raise rescue return select switch"
          + " synchronized then throw try unless until using when while with yield ";

  private DefinitionLines() {}

  /**
   * Whether a line starts a definition.
   *
   * @param code the line without its indentation
   * @param isTopLevel whether it is not indented. The test is looser then, since little but a
   *     definition has a body there.
   */
  static boolean startsDefinition(String code, boolean isTopLevel) {
    int words = 0;
    int at = 0;
    boolean defines = false;
    while (at < code.length() && "(=\"'`{;".indexOf(code.charAt(at)) < 0) {
      int end = at;
      while (end < code.length() && isPartOfName(code.charAt(end))) {
        end++;
      }
      if (end > at) {
        String word = " " + code.substring(at, end) + " ";
        if (words++ == 0 && (at > 0 || STATEMENTS.contains(word))) {
          return false;
        }
        // After the keyword comes a name, which tells "class Foo" from a variable called "record".
        defines |=
            DEFINING.contains(word) && end < code.length() && " <*!".indexOf(code.charAt(end)) >= 0;
      }
      at = Math.max(end, at + 1);
    }
    if (words == 0 || code.endsWith(";")) {
      return false;
    }
    char stop = at < code.length() ? code.charAt(at) : ' ';
    if (isTopLevel) {
      return defines || stop != ' ';
    }
    if (stop == '=') {
      return code.endsWith("{") && (code.contains("=> {") || code.contains("function"));
    }
    return defines || (stop == '(' && isSignature(code, at, words));
  }

  /** Whether the bracket at this place opens parameters, and not the arguments of a call. */
  private static boolean isSignature(String code, int bracket, int words) {
    String head = code.substring(0, bracket);
    if (head.endsWith(" ") || head.substring(head.lastIndexOf(' ') + 1).contains(".")) {
      return false;
    }
    if (words > 1) {
      // A type comes before the name, where a call would have a key or a pointer.
      return !head.contains(": ") && !head.contains("->");
    }
    boolean isMethod = code.endsWith(") {") && code.indexOf('(', bracket + 1) < 0;
    boolean isNamedTest = code.endsWith("{") && "'\"".indexOf(code.charAt(bracket + 1)) >= 0;
    return isMethod || isNamedTest;
  }

  private static boolean isPartOfName(char character) {
    return character >= 0x80
        || ".$@".indexOf(character) >= 0
        || Characters.asciiJoinsWord(character);
  }
}
