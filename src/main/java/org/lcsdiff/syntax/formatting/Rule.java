package org.lcsdiff.syntax.formatting;

/** What a line of {@code formatting.txt} can say of a language, and of the tokens that it lists. */
enum Rule {
  // How text is cut into tokens.

  /** Signs that stay in one token where they touch. */
  JOINTS,
  /** Signs that are letters. */
  LETTERS,
  /** Tokens made of both letters and signs. */
  COMPOUNDS,
  /** Words that belong to a string which they touch. */
  PREFIXES,
  /** So does any word after it. */
  SUFFIXES,
  /** The mark that opens code within a string, and then how the strings start that have such. */
  HOLES,
  /** A number ends before two dots, or before a dot and a name. */
  RANGES,
  /** A quote that opens no character starts a name. */
  LIFETIMES,
  /** A slash opens a regular expression where a value starts. */
  REGEXES,
  /** An angle bracket opens an element of JSX there. */
  ELEMENTS,
  /** A backslash joins two lines anywhere, even within a word or comment. */
  SPLICES,
  /** Text that is too hard to read, wherever it stands. */
  REFUSES,
  /** The same, but only in code. */
  UNKNOWN,
  /** A file is one value. Several are lines of JSON, whose layout matters. */
  ONE_VALUE,

  // Strings and comments.

  /** Single and double quotes make the same string. */
  EITHER_QUOTE,
  /** A string of several lines holds the file's line endings as they are. */
  KEEPS_LINE_ENDS,
  /** A comment with a word that starts so is read by a tool, and binds to a line. */
  DIRECTIVES,
  /** From a word that starts so to their end, comments are run as a test. */
  EXAMPLES,
  /** So are their indented lines. */
  DOCTESTS,
  /** In a file that holds this text, comments are code. */
  VERBATIM_IF,

  // What follows a token. After any other word comes an operator, and after any other sign a value.

  /** A value follows. */
  KEYWORDS,
  /** Either may follow. */
  UNSURE,
  /** A statement follows the parentheses after these. */
  CONDITIONS,
  /** A brace after these opens a block, and no list. */
  BEFORE_BLOCK,

  // Commas.

  /** The brackets in which a last comma may be left out. */
  COMMAS,
  /** Brackets that hold one of these are no list. */
  ENDS_LIST,
  /** One comma in parentheses makes a tuple. Commas after the listed tokens may be their own. */
  TUPLES,

  // Spaces and line breaks that count.

  /** Indentation makes blocks. The listed words start a statement that has one. */
  INDENTATION,
  /** A line break ends a statement after a name, a literal or one of {@link #ENDS}. */
  LINE_BREAKS,
  ENDS,
  /** It does not before one of these. */
  CONTINUES,
  /** It does after one of these, whatever follows. */
  ENDS_ALWAYS,
  /** It does before one of these, even in parentheses. */
  STARTS_ALWAYS,
  /** It does not between one of these and its body. */
  HEADINGS,
  /** A block's closing brace needs no line break after it. */
  BLOCKS_END_STATEMENTS,
  /** Such a line break is exactly a semicolon, even in parentheses. */
  SEMICOLONS,
  /** It matters what an at sign touches. */
  LABELS,
  /** All spaces count but those that {@link StyleSheet} knows. */
  STYLE_SHEET,
  /** A line that starts with # is a directive. The listed ones hold free text. */
  PREPROCESSOR,
  /** After these, angle brackets hold a file's name. */
  HEADERS,
  /**
   * A call may be one of a macro: if its name ends in capitals, is defined as one, or is listed.
   */
  MACRO_CALLS,
  /** A name and ! call a macro. The listed ones treat their arguments as a function does. */
  BANG_MACROS;

  /** Sets of rules are bits, since every token has one. */
  @SuppressWarnings("EnumOrdinal")
  final long bit = 1L << ordinal();
}
