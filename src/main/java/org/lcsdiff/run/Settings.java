package org.lcsdiff.run;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.compare.Comparer;
import org.lcsdiff.compare.RulesByFile;
import org.lcsdiff.patch.FilePatch;
import org.lcsdiff.render.Renderer;
import org.lcsdiff.render.Sink;
import org.lcsdiff.render.screen.ScreenSettings;
import org.lcsdiff.render.template.MergeTemplates;
import org.lcsdiff.terminal.paging.PagerCommand;
import org.lcsdiff.text.token.IgnoreRules;
import org.lcsdiff.view.Layout;

/**
 * All that a call has chosen, as plain values.
 *
 * @param byFile null unless a rules file has sections
 * @param title what a report is called
 * @param readsPatch whether the call shows a patch, and compares no files itself
 * @param hunksOnly whether a patch is shown from its own lines, without asking git for the files
 * @param asksForContext whether the call itself names a context, which a default does not
 * @param findsRenames whether trees are seen as git sees them, with renames and modes
 * @param browses whether the view is read in the full-screen reader
 * @param templates null unless the mode is {@link OutputMode#MERGED}
 */
public record Settings(
    OutputMode mode,
    Audience audience,
    Comparer comparer,
    Layout layout,
    ScreenSettings screen,
    Scoring scoring,
    @Nullable RulesByFile byFile,
    List<String> operands,
    String title,
    boolean readsPatch,
    boolean hunksOnly,
    boolean asksForContext,
    boolean findsRenames,
    boolean browses,
    @Nullable MergeTemplates templates,
    @Nullable PagerCommand pager) {

  /** The same call under other rules, or with another context. */
  public Settings with(IgnoreRules rules, int context) {
    return new Settings(
        mode,
        audience,
        comparer.under(rules, comparer.purpose(), comparer.scores()),
        layout.withContext(context),
        screen,
        scoring,
        byFile,
        operands,
        title,
        readsPatch,
        hunksOnly,
        asksForContext || context == Layout.WHOLE_FILES,
        findsRenames,
        browses,
        templates,
        pager);
  }

  /** Whether the output is for {@code git apply}. */
  public boolean writesGitPatch() {
    return findsRenames && mode == OutputMode.UNIFIED && audience == Audience.PROGRAM;
  }

  /** Whether the output is the lines of each file, for a person. */
  boolean isTextView() {
    return mode.has(OutputMode.Trait.LINES) && audience.readsText();
  }

  /** Whether a person gets hunks that are drawn anew, as text or on a page. */
  boolean drawsHunks() {
    return mode.has(OutputMode.Trait.HUNKS) && audience != Audience.PROGRAM;
  }

  /** Whether the output holds the lines of a patch as they came, with nothing compared anew. */
  boolean keepsLinesOf(FilePatch patch) {
    return mode == OutputMode.COLOUR_ONLY || (mode == OutputMode.UNIFIED && patch.parents() > 1);
  }

  /** Whether a patch is printed again for a program, which must get all that it held. */
  boolean passesPatchOn() {
    return mode == OutputMode.COLOUR_ONLY
        || (mode.has(OutputMode.Trait.LINES) && audience == Audience.PROGRAM);
  }

  /** Whether the output has lines of the files, but no headline to tell how they were read. */
  boolean looksLikePatch() {
    return mode.purpose == Comparer.Purpose.PATCH
        && mode != OutputMode.STAT
        && !(audience.readsText() && mode.has(OutputMode.Trait.HEADLINES));
  }

  Renderer renderer(Sink out) {
    return mode.renderer(this, screen, out);
  }
}
