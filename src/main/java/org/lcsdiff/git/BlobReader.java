package org.lcsdiff.git;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.support.Digits;

/**
 * Reads blobs of the repository that the call runs in, through one {@code git cat-file}, which
 * starts at the first question. Without git or a repository, or once git has died, there are none.
 */
public final class BlobReader implements AutoCloseable {
  /** A larger blob is passed over, so that memory stays bounded. */
  private static final int LARGEST = 4 << 20;

  /** The contents, and the length of a whole id in the repository. */
  @SuppressWarnings("ArrayRecordComponent") // It is passed on, and never compared.
  public record Blob(byte[] bytes, int idDigits) {}

  private final GitSettings settings;
  private @Nullable Process git;
  private boolean hasFailed;

  public BlobReader(GitSettings settings) {
    this.settings = settings;
  }

  /** Asks ahead of need. No more questions may be open than fit into a pipe. */
  public void ask(String id) {
    try {
      if (!hasFailed) {
        git = git == null ? start() : git;
        // ID^{blob} would make git hash each blob, and take twice as long.
        git.getOutputStream().write((id + "\n").getBytes(US_ASCII));
        git.getOutputStream().flush();
      }
    } catch (IOException noGit) {
      hasFailed = true;
    }
  }

  private Process start() throws IOException {
    // By default git caches 96 MB and maps whole packs, which on a long log outgrows lcsdiff.
    ProcessBuilder builder =
        settings.prepare(
            "-c", "core.deltaBaseCacheLimit=32m",
            "-c", "core.packedGitWindowSize=4m",
            "-c", "core.packedGitLimit=32m",
            "cat-file", "--batch");
    // A partial clone must not fetch. The second variable stops a git that is too old for the
    // first.
    builder.environment().put("GIT_NO_LAZY_FETCH", "1");
    builder.environment().put("GIT_ALLOW_PROTOCOL", "none");
    return builder.start();
  }

  /** The answer to the oldest open question, or null. */
  public @Nullable Blob next() {
    try {
      return hasFailed || git == null ? null : read(git.getInputStream());
    } catch (IOException died) {
      hasFailed = true;
      return null;
    }
  }

  /** An answer is "ID blob SIZE" and the contents, or the question and a word such as "missing". */
  private static @Nullable Blob read(InputStream in) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int next; (next = in.read()) != '\n'; line.append((char) next)) {
      if (next < 0) {
        throw new EOFException();
      }
    }
    String[] words = line.toString().split(" ", -1);
    long size = words.length == 3 ? Digits.value(words[2]) : -1;
    if (size < 0) {
      return null;
    } else if (size == Integer.MAX_VALUE) {
      throw new IOException("too large to pass over");
    }
    byte[] bytes = new byte[size > LARGEST ? 1 << 16 : (int) size];
    for (long left = size; left > 0; left -= bytes.length) {
      int count = (int) Math.min(left, bytes.length);
      if (in.readNBytes(bytes, 0, count) < count) {
        throw new EOFException();
      }
    }
    return in.read() == '\n' && size <= LARGEST && words[1].equals("blob")
        ? new Blob(bytes, words[0].length())
        : null;
  }

  @Override
  public void close() {
    if (git != null) {
      git.destroy();
    }
  }
}
