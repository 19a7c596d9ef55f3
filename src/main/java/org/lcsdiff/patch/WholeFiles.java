package org.lcsdiff.patch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.change.BlobId;
import org.lcsdiff.diff.Excerpt;
import org.lcsdiff.diff.Ranges;
import org.lcsdiff.support.ByteList;
import org.lcsdiff.text.LineEnding;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.encoding.RawFile;

/**
 * Both versions of a file, rebuilt from the old one and the hunks of git's patch. The new one is
 * accepted only if it has the id that the patch gives it. So this needs no work tree, trusts no
 * path, and fails by itself where git hid a change, as with {@code -w}.
 */
public record WholeFiles(RawFile oldFile, RawFile newFile) {
  /** Git abbreviates an id no further. */
  private static final int FEWEST_DIGITS = 4;

  /** Reading such files to see whether they are UTF-16 would slow a log of pictures sixfold. */
  private static final String NEVER_TEXT =
      " png jpg jpeg gif webp ico pdf zip gz jar class so dll exe ttf otf woff woff2 mp3 mp4 ";

  /** The id of the old version, or null if the patch lacks what it takes to rebuild both. */
  public static @Nullable String oldId(FilePatch patch) {
    boolean isEdit =
        patch.parents() == 1
            && !patch.hunks().isEmpty()
            && !patch.isContinued()
            && patch.exists(true)
            && patch.exists(false);
    return isEdit && id(patch, false) != null ? id(patch, true) : null;
  }

  /** The id of a merge's first parent, or null. */
  public static @Nullable String firstParentId(FilePatch patch) {
    return id(patch, true);
  }

  /** The ids of a binary file's versions, the old one first; none if it cannot be shown as text. */
  public static List<String> binaryIds(FilePatch patch) {
    String path = PatchPaths.of(patch.header()).newPath().toLowerCase(Locale.ROOT);
    if (patch.header().isOfMerge()
        || NEVER_TEXT.contains(" " + path.substring(path.lastIndexOf('.') + 1) + " ")) {
      return List.of();
    }
    List<String> ids = new ArrayList<>();
    for (boolean old : List.of(true, false)) {
      String id = id(patch, old);
      if (id == null) {
        return List.of();
      } else if (patch.exists(old)) {
        ids.add(id);
      }
    }
    return ids;
  }

  /**
   * Null unless one version ends its lines with CR alone. To the patch's writer that is one line,
   * so the only hunk holds all of both versions.
   */
  public static @Nullable WholeFiles ofLoneCrs(FilePatch patch, String name) {
    for (int side = 0; side <= 1 && patch.parents() == 1 && patch.hunks().size() == 1; side++) {
      HunkHeader.Range range = patch.hunks().get(0).header().ranges().get(side);
      if (range.start() == 0
          && range.count() == 1
          && LineEnding.of(new Text(patch.linesOf(side))) == LineEnding.CR) {
        return new WholeFiles(
            new RawFile(name, patch.linesOf(0)), new RawFile(name, patch.linesOf(1)));
      }
    }
    return null;
  }

  private static @Nullable String id(FilePatch patch, boolean old) {
    String ids = patch.header().indexLine().split(" ", -1)[0];
    int dots = ids.indexOf("..");
    String id =
        dots < 0 ? "" : old ? ids.substring(0, dots).split(",", -1)[0] : ids.substring(dots + 2);
    for (int i = 0; i < id.length(); i++) {
      if (!HexFormat.isHexDigit(id.charAt(i))) {
        return null;
      }
    }
    return id.length() < FEWEST_DIGITS || id.length() > 2 * BlobId.SHA_1_DIGITS ? null : id;
  }

  /**
   * Null if the hunks do not fit, or do not give the new version.
   *
   * @param idDigits the length of a whole id in the repository
   */
  public static @Nullable WholeFiles rebuild(FilePatch patch, RawFile oldFile, int idDigits) {
    Text before = oldFile.text();
    Text removed = new Text(patch.linesOf(0));
    Text added = new Text(patch.linesOf(1));
    ByteList after =
        new ByteList(
            Math.max(0, before.bytes().length - removed.bytes().length) + added.bytes().length);
    int done = 0;
    for (Excerpt hunk : patch.excerpts(0)) {
      Ranges lines = hunk.lines();
      int end = hunk.oldFirst() + lines.oldLength();
      // With -w, git takes the context from the new file, and it may hold a change.
      if (hunk.oldFirst() < done
          || end > before.lineCount()
          || lines.oldEnd() > removed.lineCount()
          || lines.newEnd() > added.lineCount()
          || !Arrays.equals(
              before.bytes(),
              before.start(hunk.oldFirst()),
              before.start(end),
              removed.bytes(),
              removed.start(lines.oldStart()),
              removed.start(lines.oldEnd()))) {
        return null;
      }
      after.add(before.bytes(), before.start(done), before.start(hunk.oldFirst()));
      after.add(added.bytes(), added.start(lines.newStart()), added.start(lines.newEnd()));
      done = end;
    }
    after.add(before.bytes(), before.start(done), before.bytes().length);
    byte[] bytes = after.toArray();
    return BlobId.of(bytes, idDigits).startsWith(String.valueOf(id(patch, false)))
        ? new WholeFiles(oldFile, new RawFile(oldFile.name(), bytes))
        : null;
  }
}
