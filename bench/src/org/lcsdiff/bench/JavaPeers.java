package org.lcsdiff.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jgit.diff.DiffFormatter;
import org.eclipse.jgit.diff.HistogramDiff;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.RawTextComparator;

/** Prints the unified diff of two files with the library that the first argument names. */
public final class JavaPeers {
  private JavaPeers() {}

  public static void main(String[] arguments) throws IOException {
    Path oldFile = Path.of(arguments[1]);
    Path newFile = Path.of(arguments[2]);
    try (PrintStream out =
        new PrintStream(
            new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16),
            false,
            ISO_8859_1)) {
      if (arguments[0].equals("jgit")) {
        RawText oldText = new RawText(Files.readAllBytes(oldFile));
        RawText newText = new RawText(Files.readAllBytes(newFile));
        try (DiffFormatter formatter = new DiffFormatter(out)) {
          formatter.format(
              new HistogramDiff().diff(RawTextComparator.DEFAULT, oldText, newText),
              oldText,
              newText);
        }
      } else {
        List<String> oldLines = Files.readAllLines(oldFile, ISO_8859_1);
        var patch = DiffUtils.diff(oldLines, Files.readAllLines(newFile, ISO_8859_1));
        UnifiedDiffUtils.generateUnifiedDiff("old", "new", oldLines, patch, 3)
            .forEach(out::println);
      }
    }
  }
}
