package org.lcsdiff.view.syntax;

/** Everyday keywords that the lexers take for names. */
final class NewerKeywords {
  private NewerKeywords() {}

  /** The keywords for one language. Words that are as often the names of variables are left out. */
  static String[] of(Language language) {
    String words =
        switch (language) {
          case CPP -> "constexpr consteval noexcept nullptr override decltype co_await co_return";
          case CSHARP -> "async await var nameof record yield";
          case JAVASCRIPT, TYPESCRIPT -> "async await of yield readonly keyof satisfies";
          case KOTLIN -> "package import";
          case PYTHON -> "async await nonlocal with as";
          case SQL -> "default DEFAULT with WITH limit LIMIT returning RETURNING";
          default -> "";
        };
    return words.isEmpty() ? new String[0] : words.split(" ", -1);
  }
}
