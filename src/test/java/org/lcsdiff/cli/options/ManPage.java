package org.lcsdiff.cli.options;

/** Writes the OPTIONS section of the man page. The other sections are edited in the page itself. */
final class ManPage {
  private ManPage() {}

  static String updated(String page) {
    StringBuilder section = new StringBuilder(".SH OPTIONS\n");
    Help.sections()
        .forEach(
            (title, options) -> {
              section.append(".SS " + title + "\n");
              for (Option option : options) {
                section.append(
                    ".TP\n.B "
                        + roff(Help.synopsis(option))
                        + "\n"
                        + roff(option.description)
                        + "\n");
              }
            });
    section.append(
        ".SS Options of GNU diff that are refused\n"
            + roff(String.join(",\n", GnuOptions.LEFT_OUT))
            + "\n");
    int start = page.indexOf(".SH OPTIONS\n");
    return page.substring(0, start) + section + page.substring(page.indexOf(".SH ", start + 1));
  }

  /** A sentence a line, and no line too long. */
  private static String roff(String text) {
    return text.replace("-", "\\-")
        .replace(". ", ".\n")
        .replaceAll("(?m)^(?=.{79})(.{1,70}) ", "$1\n");
  }
}
