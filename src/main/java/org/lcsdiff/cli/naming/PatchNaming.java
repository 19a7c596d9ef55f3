package org.lcsdiff.cli.naming;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.patch.FileHeader;
import org.lcsdiff.patch.FilePatch;
import org.lcsdiff.patch.PatchPaths;
import org.lcsdiff.render.Caption;
import org.lcsdiff.render.FileLabel;

/** Chooses the names that the files of a patch are shown under. */
public final class PatchNaming {
  private PatchNaming() {}

  /** The caption for the new file against one of its parents, which are counted from 0. */
  public static Caption of(FilePatch patch, int parent, boolean showsOneParent) {
    FileHeader header = patch.header();
    PatchPaths paths = PatchPaths.of(header);
    List<String> facts = new ArrayList<>(header.facts());
    boolean isOneFile = paths.oldPath().equals(paths.newPath());
    for (String fact : facts) {
      isOneFile |= fact.startsWith("rename to ") || fact.startsWith("copy to ");
    }
    if (patch.parents() > 1) {
      facts.add(
          showsOneParent ? "against parent " + (parent + 1) + " of " + patch.parents() : "merge");
    }
    String oldRevision = revision(header.label(true));
    String newRevision = revision(header.label(false));
    if (!oldRevision.isEmpty() && !newRevision.isEmpty()) {
      facts.add(oldRevision + " to " + newRevision);
    }
    return new Caption(
        label(patch, true, paths.oldPath()),
        label(patch, false, paths.newPath()),
        isOneFile ? paths.newPath() : null,
        false,
        header.command(),
        facts);
  }

  /** What svn puts after a name, such as "(revision 3)". Other tools put a time there. */
  private static String revision(@Nullable String label) {
    int start = label == null ? -1 : label.lastIndexOf("\t(");
    return label == null || start < 0 ? "" : label.substring(start + 1);
  }

  private static FileLabel label(FilePatch patch, boolean old, String path) {
    String label = patch.header().label(old);
    return new FileLabel(
        path,
        label == null ? path : label,
        patch.exists(old),
        FileLabel.UNKNOWN_SIZE,
        patch.header().isLink(),
        path);
  }
}
