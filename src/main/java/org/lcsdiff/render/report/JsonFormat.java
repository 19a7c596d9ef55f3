package org.lcsdiff.render.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.change.FileStatus;
import org.lcsdiff.change.FileVersion;
import org.lcsdiff.compare.Comparison;
import org.lcsdiff.compare.Gate;
import org.lcsdiff.compare.Score;
import org.lcsdiff.interlude.Interlude;
import org.lcsdiff.render.Renderer;
import org.lcsdiff.render.Sink;
import org.lcsdiff.render.screen.ScreenSettings;
import org.lcsdiff.text.encoding.DecodedFile;
import org.lcsdiff.text.token.IgnoreRules;
import org.lcsdiff.view.ComparedFile;
import org.lcsdiff.view.FileView;

/** One streamed document. Its shape is a promise: see report.schema.json in the manual. */
public final class JsonFormat implements Renderer {
  private static final int VERSION = 1;

  /** More characters than this get an entry of their own, so that memory stays bounded. */
  private static final int MOST_INTERLUDE = 4 << 20;

  private final Sink out;

  private final @Nullable Gate gate;
  private final boolean withHunks;
  private final JsonGenerator json;

  /** What a patch held since the last file, beside diffs. */
  private final StringBuilder interlude = new StringBuilder();

  public JsonFormat(
      Sink out, ScreenSettings screen, IgnoreRules rules, @Nullable Gate gate, boolean withHunks) {
    this.out = out;

    this.gate = gate;
    this.withHunks = withHunks;
    try {
      json = new JsonFactory().createGenerator(out.asStream());
      if (screen.forPeople()) {
        json.setHighestNonEscapedChar('~'); // So that no control character reaches a terminal.
      }
      json.writeStartObject();
      json.writeNumberField("version", VERSION);
      rules(rules);
      json.writeArrayFieldStart("files");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void file(ComparedFile file) {
    Comparison comparison = file.comparison();
    try {
      startFile(
          nameOf(file.change().oldFile()), nameOf(file.change().newFile()), file.contentsWord());
      writeInterlude("textBefore");
      json.writeBooleanField("binary", comparison.binary());
      if (file.change().isLink()) {
        json.writeBooleanField("link", true);
      }
      if (file.status() == FileStatus.RENAMED) {
        json.writeBooleanField("renamed", true);
      }
      rules(comparison.rules());
      if (comparison.isEqualByRules() && !file.change().isOneSided()) {
        json.writeBooleanField("equalUnderRules", true);
      }
      score(comparison.score());
      if (gate != null && !gate.onTotal() && comparison.score() != null) {
        json.writeObjectFieldStart("gate");
        if (comparison.gate() != null) {
          bound("min", comparison.gate().min());
        }
        json.writeBooleanField("passed", file.breach(gate) == null);
        json.writeEndObject();
      }
      encodings(file);
      FileView view = file.view();
      json.writeArrayFieldStart("notes");
      for (String note : file.notes()) {
        json.writeString(JsonHunks.wellFormed(note));
      }
      json.writeEndArray();
      if (withHunks) {
        json.writeBooleanField("shortest", view == null || view.diff().isShortest());
        json.writeArrayFieldStart("hunks");
        if (view != null) {
          view.walk(new JsonHunks(json));
        }
        json.writeEndArray();
      }
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void interlude(Interlude lines) {
    if (interlude.length() > MOST_INTERLUDE) {
      trouble(null, null, "this much text in a row is no diff that can be read; it goes on below");
    }
    interlude.append(lines.text());
  }

  private void writeInterlude(String field) throws IOException {
    if (interlude.length() > 0) {
      json.writeStringField(field, JsonHunks.wellFormed(interlude.toString()));
      interlude.setLength(0);
    }
  }

  @Override
  public void trouble(@Nullable String oldName, @Nullable String newName, String message) {
    try {
      startFile(oldName, newName, "error");
      writeInterlude("textBefore");
      score(null);
      json.writeStringField("error", JsonHunks.wellFormed(message));
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void finish(@Nullable Score total, @Nullable Boolean passed) {
    try {
      json.writeEndArray();
      writeInterlude("textAfter");
      score(total);
      if (gate != null && passed != null) {
        json.writeObjectFieldStart("gate");
        json.writeStringField("scope", gate.onTotal() ? "total" : "file");
        bound("min", gate.min());
        bound("max", gate.max());
        json.writeBooleanField("passed", passed);
        json.writeEndObject();
      }
      json.writeEndObject();
      json.flush();
      out.put('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static @Nullable String nameOf(FileVersion file) {
    return file.exists() ? file.name() : null;
  }

  private void startFile(@Nullable String oldName, @Nullable String newName, String status)
      throws IOException {
    json.writeStartObject();
    json.writeStringField("old", oldName == null ? null : JsonHunks.wellFormed(oldName));
    json.writeStringField("new", newName == null ? null : JsonHunks.wellFormed(newName));
    json.writeStringField("status", status);
  }

  private void rules(IgnoreRules rules) throws IOException {
    if (!rules.isEmpty()) {
      json.writeArrayFieldStart("rules");
      for (String rule : rules.inForce()) {
        json.writeString(JsonHunks.wellFormed(rule));
      }
      json.writeEndArray();
    }
  }

  private void bound(String name, @Nullable BigDecimal percent) throws IOException {
    json.writeFieldName(name);
    json.writeNumber(percent == null ? null : percent.toPlainString());
  }

  private void score(@Nullable Score score) throws IOException {
    if (score == null) {
      json.writeNullField("similarity");
      return;
    }
    json.writeObjectFieldStart("similarity");
    json.writeStringField("unit", score.unit().label());
    json.writeNumberField("old", score.oldCount());
    json.writeNumberField("new", score.newCount());
    json.writeNumberField("common", score.common());
    json.writeFieldName("percent");
    json.writeNumber(score.percent());
    json.writeEndObject();
  }

  private void encodings(ComparedFile file) throws IOException {
    List<DecodedFile> decoded = file.comparison().decoded();
    json.writeObjectFieldStart("encodings");
    encoding("old", decoded.isEmpty() || !file.change().oldFile().exists() ? null : decoded.get(0));
    encoding("new", decoded.isEmpty() || !file.change().newFile().exists() ? null : decoded.get(1));
    json.writeEndObject();
  }

  private void encoding(String side, @Nullable DecodedFile file) throws IOException {
    if (file == null) {
      json.writeNullField(side);
      return;
    }
    json.writeObjectFieldStart(side);
    json.writeStringField("name", file.encoding().name());
    json.writeBooleanField("guessed", file.encoding().guessed());
    json.writeBooleanField("byteOrderMark", file.encoding().hasMark());
    json.writeStringField("lineEndings", file.lineEnding().name().toLowerCase(Locale.ROOT));
    json.writeEndObject();
  }
}
