package org.lcsdiff.git;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.support.Digits;

/**
 * Reads blobs of the repository that the call runs in, through one {@code git cat-file}, which
 * starts at the first question. Without git or a repository, there are none.
 */
public final class BlobReader implements AutoCloseable {
  /** A larger blob is passed over, so that memory stays bounded. */
  private static final int LARGEST = 4 << 20;

  /** The contents, and the length of a whole id in the repository. */
  @SuppressWarnings("ArrayRecordComponent") // It is passed on, and never compared.
  public record Blob(byte[] bytes, int idDigits) {}

  private final GitSettings settings;
  private final Deque<String> openQuestions = new ArrayDeque<>();
  private @Nullable Process git;

  /** Whether this git has answered anything. If it dies before that, another would too. */
  private boolean hasAnswered;

  private boolean hasFailed;

  public BlobReader(GitSettings settings) {
    this.settings = settings;
  }

  /** Asks ahead of need. No more questions may be open than fit into a pipe. */
  public void ask(String id) {
    if (hasFailed) {
      return;
    }
    openQuestions.add(id);
    if (git == null) {
      startAndAsk();
    } else {
      send(git, id);
    }
  }

  /** Lets git open the repository while the caller does other work. */
  public void startEarly() {
    if (git == null && !hasFailed) {
      startAndAsk();
    }
  }

  private void startAndAsk() {
    try {
      git = start();
      hasAnswered = false;
      // An empty question first, which any git that works can answer.
      send(git, openQuestions.isEmpty() ? "" : "\n" + String.join("\n", openQuestions));
    } catch (IOException noGit) {
      hasFailed = true;
    }
  }

  private static void send(Process git, String ids) {
    try {
      // ID^{blob} would make git hash each blob, and take twice as long.
      git.getOutputStream().write((ids + "\n").getBytes(US_ASCII));
      git.getOutputStream().flush();
    } catch (IOException died) {
      // Reading the answer will show that.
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
    if (hasFailed || git == null) {
      return null;
    }
    openQuestions.remove();
    try {
      if (!hasAnswered) {
        read(git.getInputStream());
        hasAnswered = true;
      }
      return read(git.getInputStream());
    } catch (IOException noAnswer) {
      // An older git dies of a blob that a partial clone lacks. A new one takes the other
      // questions.
      close();
      hasFailed = !hasAnswered;
      if (!hasFailed && !openQuestions.isEmpty()) {
        startAndAsk();
      }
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
    } else if (size > LARGEST) {
      throw new IOException("starting git again is quicker than reading past this blob");
    }
    byte[] bytes = new byte[(int) size];
    if (in.readNBytes(bytes, 0, bytes.length) < size || in.read() != '\n') {
      throw new EOFException();
    }
    return words[1].equals("blob") ? new Blob(bytes, words[0].length()) : null;
  }

  @Override
  public void close() {
    if (git != null) {
      git.destroy();
      git = null;
    }
  }
}
