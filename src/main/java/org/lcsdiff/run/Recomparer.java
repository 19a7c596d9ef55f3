package org.lcsdiff.run;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.git.BlobReader;
import org.lcsdiff.patch.FilePatch;
import org.lcsdiff.run.naming.PairSource;
import org.lcsdiff.view.ComparedFile;

/** Compares one file of a call on its own, under settings that may differ from the call's. */
public final class Recomparer {
  /**
   * What came of it.
   *
   * @param files several for a merge; none after trouble, or for a patch that cannot be read
   */
  public record Result(List<ComparedFile> files, @Nullable String trouble) {}

  private Recomparer() {}

  public static Result compare(PairSource source, Settings settings) {
    return resultOf(List.of(new PairLoader(settings).compare(source)));
  }

  public static Result compare(FilePatch patch, Settings settings, BlobReader blobs) {
    PatchJob job = new PatchJob(settings, patch, new AtomicBoolean());
    for (String id : job.wantedBlobs()) {
      blobs.ask(id);
      job.addBlob(blobs.next());
    }
    return resultOf(((Outcome.Several) job.get()).all());
  }

  private static Result resultOf(List<Outcome> outcomes) {
    List<ComparedFile> files = new ArrayList<>();
    for (Outcome outcome : outcomes) {
      if (outcome instanceof Outcome.Compared compared) {
        files.add(compared.file());
      } else {
        return new Result(
            List.of(), outcome instanceof Outcome.Trouble trouble ? trouble.message() : null);
      }
    }
    return new Result(files, null);
  }
}
