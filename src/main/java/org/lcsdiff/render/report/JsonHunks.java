package org.lcsdiff.render.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.Hunk;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.render.Layout;
import org.lcsdiff.render.screen.Glyphs;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.view.marks.EditDetail;
import org.lcsdiff.view.marks.Spans;
import org.lcsdiff.view.pairing.Moves;

/** Writes the hunks of one file into a JSON array. */
final class JsonHunks {
  private final JsonGenerator json;
  private final LineDiff diff;
  private final Layout layout;
  private final Moves moves;

  JsonHunks(JsonGenerator json, LineDiff diff, Layout layout, Moves moves) {
    this.json = json;
    this.diff = diff;
    this.layout = layout;
    this.moves = moves;
  }

  /**
   * Writes bytes that were not valid text in the form {@code <E9>}. They are held as lone
   * surrogates, which many parsers refuse.
   */
  static String wellFormed(String text) {
    StringBuilder result = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      int codePoint = text.codePointAt(i);
      if (Utf8.isStray(codePoint)) {
        result.append(Glyphs.visible(Character.toString(codePoint)));
      } else {
        result.appendCodePoint(codePoint);
      }
      i += Character.charCount(codePoint);
    }
    return result.toString();
  }

  void write() throws IOException {
    for (Hunk hunk : layout.hunks(diff)) {
      json.writeStartObject();
      Edit range = diff.excerpts().inFiles(hunk.range());
      range("old", range.oldStart(), range.oldLength());
      range("new", range.newStart(), range.newLength());
      json.writeArrayFieldStart("lines");
      for (int place = 0; place < hunk.edits().size(); place++) {
        context(hunk.contextBefore(place));
        Edit edit = hunk.edits().get(place);
        EditDetail block = new EditDetail(diff, edit, moves, layout.unit());
        boolean ignored = diff.isIgnored(edit);
        for (int line = edit.oldStart(); line < edit.oldEnd(); line++) {
          changed(true, line, block.spans(true), ignored);
        }
        for (int line = edit.newStart(); line < edit.newEnd(); line++) {
          changed(false, line, block.spans(false), ignored);
        }
      }
      context(hunk.contextBefore(hunk.edits().size()));
      json.writeEndArray();
      json.writeEndObject();
    }
  }

  private int number(boolean old, int line) {
    return diff.excerpts().number(old, line);
  }

  private void range(String side, int start, int length) throws IOException {
    json.writeNumberField(side + "Start", start + 1);
    json.writeNumberField(side + "Lines", length);
  }

  private void context(Edit lines) throws IOException {
    for (int i = 0; i < lines.oldLength(); i++) {
      json.writeStartObject();
      json.writeStringField("type", "context");
      json.writeNumberField("old", number(true, lines.oldStart() + i));
      json.writeNumberField("new", number(false, lines.newStart() + i));
      String oldText = text(diff.oldText(), lines.oldStart() + i);
      String newText = content(diff.newText(), lines.newStart() + i);
      if (!newText.equals(oldText)) {
        json.writeStringField("newText", newText);
      }
      json.writeEndObject();
    }
  }

  private void changed(boolean old, int line, Spans spans, boolean ignored) throws IOException {
    Text text = old ? diff.oldText() : diff.newText();
    json.writeStartObject();
    json.writeStringField("type", old ? "removed" : "added");
    json.writeNumberField(old ? "old" : "new", number(old, line));
    text(text, line);
    spans(text, line, spans);
    Moves.Place place = moves.place(old, line);
    if (place != null) {
      move(old ? "movedTo" : "movedFrom", place);
    }
    if (ignored) {
      json.writeBooleanField("ignored", true);
    }
    json.writeEndObject();
  }

  /**
   * Writes where a line moved. Readers take a plain number for a line of this file, so a move to
   * another file gets its own field.
   */
  private void move(String field, Moves.Place place) throws IOException {
    String path = place.path();
    if (path == null) {
      json.writeNumberField(field, place.number());
    } else {
      json.writeObjectFieldStart(field + "File");
      json.writeStringField("path", wellFormed(path));
      json.writeNumberField("line", place.number());
      json.writeEndObject();
    }
  }

  private String text(Text text, int line) throws IOException {
    String content = content(text, line);
    json.writeStringField("text", content);
    if (!text.hasLineFeed(line)) {
      json.writeBooleanField("noNewline", true);
    }
    return content;
  }

  private void spans(Text text, int line, Spans spans) throws IOException {
    json.writeArrayFieldStart("spans");
    int at = text.start(line);
    int codePoints = 0;
    for (int i = spans.firstAfter(at); i < spans.count() && spans.start(i) < text.end(line); i++) {
      json.writeStartObject();
      codePoints += codePoints(text, at, spans.start(i));
      json.writeNumberField("start", codePoints);
      at = spans.end(i);
      codePoints += codePoints(text, spans.start(i), at);
      json.writeNumberField("end", codePoints);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static int codePoints(Text text, int from, int to) {
    String content = wellFormed(Utf8.string(text.bytes(), from, to));
    return content.codePointCount(0, content.length());
  }

  private static String content(Text text, int line) {
    return wellFormed(Utf8.string(text.bytes(), text.start(line), text.end(line)));
  }
}
