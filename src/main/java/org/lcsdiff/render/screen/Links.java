package org.lcsdiff.render.screen;

import java.io.File;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.change.FileChange;
import org.lcsdiff.change.FileVersion;
import org.lcsdiff.text.Characters;
import org.lcsdiff.text.Utf8;

/**
 * Makes the addresses that paths and line numbers link to.
 *
 * @param template an address with {@code {path}} and {@code {line}}; empty for no links
 * @param repository the folder that git's paths start from
 * @param isForGit whether the files that were read are only git's copies
 */
public record Links(String template, String repository, boolean isForGit) {
  public static final Links NONE = new Links("", "", false);

  /** The address of one version, with {@code {line}} still in it; null if no file holds it. */
  public @Nullable String toFile(FileChange change, boolean old) {
    FileVersion version = old ? change.oldFile() : change.newFile();
    if (template.isEmpty() || !version.exists()) {
      return null;
    }
    if (version.size() != FileVersion.UNKNOWN_SIZE && !isForGit) {
      File read = new File(version.source());
      return read.isFile() ? address(read) : null;
    }
    // The work tree has at best the new version.
    String command = change.header().command();
    String label = change.header().newLabel().split("\t", -1)[0];
    // In the output of "diff -r a b", the folder is no prefix.
    boolean isOperand = !command.startsWith("diff --git") && command.endsWith(" " + label);
    File named = new File(isOperand ? label : version.path());
    boolean isInRepository =
        change.naming() == FileChange.Naming.REPOSITORY && !isOperand && !named.isAbsolute();
    return old ? null : address(isInRepository ? new File(repository, version.path()) : named);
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
