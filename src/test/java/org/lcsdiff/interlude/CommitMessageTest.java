package org.lcsdiff.interlude;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
import org.junit.jupiter.api.Test;

class CommitMessageTest {
  private static final String FROM = "From " + "a".repeat(40) + " Mon Sep 17 00:00:00 2001";

  private static void check(String text, String subject, String fields, String body) {
    CommitMessage message = requireNonNull(CommitMessage.of(text.lines().toList()));
    assertEquals(
        List.of(subject, fields, body),
        List.of(
            message.subject(),
            String.join("\n", message.fields()),
            String.join("\n", message.body()).strip()));
  }

  @Test
  void eachKindOfLogHasItsSubjectFound() {
    String fields = "commit abcdef0\nAuthor: A";
    check(fields + "\n\n    Mend\n\n    Why:\n      so\n", "Mend", fields, "Why:\n  so");
    check(
        "* | commit abcdef0\n|\\| Author: A\n| |\n| |     Mend\n| |\n| |     - so",
        "Mend",
        fields,
        "- so");
    check("| * abcdef0 Mend it\n", "Mend it", "abcdef0", "");
    check("abcdef0 Mend it\n a | 1 +", "Mend it", "abcdef0", "a | 1 +");
    check("Commit ID: abcdef0\n\n    Mend\n", "Mend", "Commit ID: abcdef0", "");
    check("changeset:   1:ab\nsummary:     Mend\n\n", "Mend", "changeset:   1:ab", "");
    check(
        "# HG changeset patch\n# User A\nMend\n\nWhy",
        "Mend",
        "# HG changeset patch\n# User A",
        "Why");
    check("r3 | a | today | 1 line\n\nMend\n", "Mend", "r3 | a | today | 1 line", "");
    assertNull(CommitMessage.of(List.of("Only in a: b")));
  }

  @Test
  void withoutAMessageTheIdIsTheSubject() {
    check("commit abcdef0\nAuthor: A\n\n a | 1 +\n", "commit abcdef0", "Author: A", "a | 1 +");
    check("commit abcdef0\n", "commit abcdef0", "", "");
    check(FROM + "\nFrom: A\n", FROM, "From: A", "");
  }

  @Test
  void theFieldsOfAMailAreJoinedAndDecoded() {
    check(
        FROM
            + "\nFrom: =?ISO-8859-1?b?Wm/r?= <z@example.org>\nX: =?UTF-8?q?=C?= =?none?q?a?="
            + "\nSubject: [PATCH] =?UTF-8?q?Caf=C3=A9=20?=\n =?UTF-8?q?for_$1?= and\n more\n\nWhy\n",
        "[PATCH] Café for $1 and more",
        FROM + "\nFrom: Zoë <z@example.org>\nX: =?UTF-8?q?=C?= =?none?q?a?=",
        "Why");
  }
}
