package org.lcsdiff.run;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.change.FileChange;
import org.lcsdiff.change.Quoting;
import org.lcsdiff.files.Entry;
import org.lcsdiff.files.FileContents;
import org.lcsdiff.files.Rename;
import org.lcsdiff.files.TreeWalk;
import org.lcsdiff.run.naming.FilePair;
import org.lcsdiff.run.naming.PairNaming;
import org.lcsdiff.text.Utf8;

/** Turns what one walk finds into jobs. */
final class WalkJobs implements TreeWalk.Visitor {
  private final Settings settings;
  private final PairNaming naming;
  private final PairLoader loader;
  private final OrderedJobs jobs;
  private final boolean hasUnicode;

  /** Where a call has several walks, the operand that tells this one from the others. */
  private final @Nullable String operand;

  WalkJobs(
      Settings settings,
      PairNaming naming,
      PairLoader loader,
      OrderedJobs jobs,
      @Nullable String operand) {
    this.settings = settings;
    this.naming = naming;
    this.loader = loader;
    this.jobs = jobs;
    hasUnicode = settings.screen().unicode();
    this.operand = operand;
  }

  @Override
  public void pair(Entry oldFile, Entry newFile, @Nullable String path) {
    if (path == null) {
      // The only pair of a walk needs no thread.
      jobs.add(compare(naming.found(oldFile, newFile, null)));
      return;
    }
    jobs.submit(
        new Supplier<>() {
          @Override
          public Outcome get() {
            // Most files of two trees are equal, and naming one costs as much as comparing it.
            return loader.areEqualAndUnreported(oldFile, newFile, path)
                ? Outcome.EQUAL_FILES
                : compare(naming.found(oldFile, newFile, path));
          }
        },
        oldFile.size() + newFile.size());
  }

  @Override
  public void renamed(Rename rename) {
    jobs.submit(
        () -> compare(naming.renamed(rename)), rename.oldFile().size() + rename.newFile().size());
  }

  private Outcome compare(FilePair pair) {
    FileChange change = pair.change();
    if (operand == null
        || change.goesByPaths()
        || (!change.hasPlace() && !settings.comparer().scores())) {
      return loader.compare(pair);
    }
    String below =
        !change.hasPlace() ? "" : (operand.endsWith("/") ? "" : "/") + change.newFile().path();
    return loader.compare(new FilePair(pair.oldFile(), pair.newFile(), change.at(operand + below)));
  }

  @Override
  public void linksDiffer(Entry oldLink, Entry newLink) {
    remark("Symbolic links " + described(oldLink) + " and " + described(newLink) + " differ", true);
  }

  private String described(Entry link) {
    return quoted(link.name()) + " -> " + quoted(Utf8.fromRaw(FileContents.read(link)));
  }

  /** As GNU diff quotes a name in a message: with C's escapes, between the locale's marks. */
  private String quoted(String name) {
    String closing = hasUnicode ? "’" : "'";
    StringBuilder quoted = new StringBuilder(hasUnicode ? "‘" : "'");
    for (int at = 0; at < name.length(); at = name.offsetByCodePoints(at, 1)) {
      int code = name.codePointAt(at);
      String character = Character.toString(code);
      if (character.equals(closing)) {
        quoted.append('\\').append(closing);
      } else if (code == '\\'
          || Character.isISOControl(code)
          || (code > '~' && (!hasUnicode || Utf8.isStray(code)))) {
        String inQuotes = Quoting.name(character + " ");
        quoted.append(inQuotes, 1, inQuotes.length() - 2);
      } else {
        quoted.append(character);
      }
    }
    return quoted.append(closing).toString();
  }

  @Override
  public void remark(String line, boolean isDifference) {
    jobs.add(new Outcome.Remark(line, isDifference));
  }

  @Override
  public void note(String message) {
    jobs.add(new Outcome.Note(message));
  }

  @Override
  public void trouble(@Nullable String oldName, @Nullable String newName, String message) {
    jobs.add(new Outcome.Trouble(oldName, newName, message));
  }
}
