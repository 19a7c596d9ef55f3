package org.lcsdiff.render.screen;

import java.io.File;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.change.FileChange;
import org.lcsdiff.change.FileVersion;
import org.lcsdiff.text.Characters;
import org.lcsdiff.text.Utf8;

/**
 * Makes the addresses that paths and line numbers link to.
 *
 * @param template an address with {@code {path}} and {@code {line}}; empty for no links
 * @param starts the folders that git's paths may start from
 * @param isForGit whether the files that were read are only git's copies
 */
public record Links(String template, List<File> starts, boolean isForGit) {
  public static final Links NONE = new Links("", List.of(), false);

  /** The address of one version, with {@code {line}} still in it; null if no file holds it. */
  public @Nullable String toFile(FileChange change, boolean old) {
    File file = template.isEmpty() ? null : fileOf(change, old);
    return file == null ? null : address(file);
  }

  /** The file that holds one version, or null. A patch may name any file at all. */
  public @Nullable File fileOf(FileChange change, boolean old) {
    FileVersion version = old ? change.oldFile() : change.newFile();
    if (!version.exists()) {
      return null;
    }
    if (version.size() != FileVersion.UNKNOWN_SIZE && !isForGit) {
      File read = new File(version.source());
      return read.isFile() ? read : null;
    }
    // The work tree has at best the new version.
    String command = change.header().command();
    String label = change.header().newLabel().split("\t", -1)[0];
    // In the output of "diff -r a b", the folder is no prefix.
    boolean isOperand = !command.startsWith("diff --git") && command.endsWith(" " + label);
    File named = new File(isOperand ? label : version.path());
    boolean isInRepository =
        change.naming() == FileChange.Naming.REPOSITORY && !isOperand && !named.isAbsolute();
    return old ? null : isInRepository ? inWorkTree(version.path()) : named;
  }

  /** Null unless just one file can be meant. */
  private @Nullable File inWorkTree(String path) {
    List<File> found = new ArrayList<>();
    for (File start : starts) {
      if (new File(start, path).exists()) {
        found.add(new File(start, path));
      }
    }
    return found.size() == 1 ? found.get(0) : null;
  }

  public static @Nullable String toLine(@Nullable String file, int number) {
    return file == null ? null : file.replace("{line}", Integer.toString(number));
  }

  /** Only letters, digits and a few signs stay as they are, so that no name can end the link. */
  private String address(File file) {
    StringBuilder encoded = new StringBuilder();
    String path = file.getAbsolutePath().replace(File.separatorChar, '/').replace("/./", "/");
    for (byte value : Utf8.toRaw(path.startsWith("/") ? path : "/" + path)) {
      if (value > 0 && (Characters.asciiJoinsWord(value) || "/.-~".indexOf(value) >= 0)) {
        encoded.append((char) value);
      } else {
        encoded.append('%').append(HexFormat.of().withUpperCase().toHexDigits(value));
      }
    }
    return template.replace("{path}", encoded);
  }
}
