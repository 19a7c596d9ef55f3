package org.lcsdiff.render.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.lcsdiff.render.screen.Glyphs;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.view.Block;
import org.lcsdiff.view.FileView;
import org.lcsdiff.view.ShownLine;
import org.lcsdiff.view.ViewHunk;
import org.lcsdiff.view.ViewLine;
import org.lcsdiff.view.marks.Spans;
import org.lcsdiff.view.moves.Moves;

/** Writes the hunks of one file into a JSON array. */
final class JsonHunks implements FileView.Drawer {
  private final JsonGenerator json;

  JsonHunks(JsonGenerator json) {
    this.json = json;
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

  @Override
  public void hunk(ViewHunk hunk) {
    try {
      json.writeStartObject();
      range("old", hunk.range().oldStart(), hunk.range().oldLength());
      range("new", hunk.range().newStart(), hunk.range().newLength());
      json.writeArrayFieldStart("lines");
      for (Block block : hunk.blocks()) {
        if (block.isEdit()) {
          changed(block, true);
          changed(block, false);
        } else {
          context(block);
        }
      }
      json.writeEndArray();
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void range(String side, int start, int length) throws IOException {
    json.writeNumberField(side + "Start", start + 1);
    json.writeNumberField(side + "Lines", length);
  }

  private void context(Block block) throws IOException {
    for (int i = 0; i < block.lineCount(true); i++) {
      ViewLine oldLine = block.line(true, i);
      ViewLine newLine = block.line(false, i);
      json.writeStartObject();
      json.writeStringField("type", "context");
      json.writeNumberField("old", oldLine.number());
      json.writeNumberField("new", newLine.number());
      String oldText = text(oldLine);
      String newText = content(newLine.content());
      if (!newText.equals(oldText)) {
        json.writeStringField("newText", newText);
      }
      json.writeEndObject();
    }
  }

  private void changed(Block edit, boolean old) throws IOException {
    boolean isIgnored = edit.isIgnored();
    for (int i = 0; i < edit.lineCount(old); i++) {
      ViewLine line = edit.line(old, i);
      json.writeStartObject();
      json.writeStringField("type", old ? "removed" : "added");
      json.writeNumberField(old ? "old" : "new", line.number());
      text(line);
      spans(line.content());
      Moves.Place place = line.move();
      if (place != null) {
        move(old ? "movedTo" : "movedFrom", place);
      }
      if (line.isKept()) {
        json.writeBooleanField("kept", true);
      }
      if (isIgnored) {
        json.writeBooleanField("ignored", true);
      }
      json.writeEndObject();
    }
  }

  /**
   * Writes where a line moved. Readers take a plain number for a line of this file, so a move to
   * another file gets its own field.
   */
  private void move(String field, Moves.Place place) throws IOException {
    String path = place.path();
    if (place.isEdited()) {
      json.writeBooleanField("edited", true);
    }
    if (path == null) {
      json.writeNumberField(field, place.number());
    } else {
      json.writeObjectFieldStart(field + "File");
      json.writeStringField("path", wellFormed(path));
      json.writeNumberField("line", place.number());
      json.writeEndObject();
    }
  }

  private String text(ViewLine line) throws IOException {
    String content = content(line.content());
    json.writeStringField("text", content);
    if (line.lacksLineFeed()) {
      json.writeBooleanField("noNewline", true);
    }
    return content;
  }

  private void spans(ShownLine line) throws IOException {
    Text text = line.text();
    Spans spans = line.spans();
    json.writeArrayFieldStart("spans");
    int at = line.from();
    int codePoints = 0;
    for (int i = spans.firstAfter(at); i < spans.count() && spans.start(i) < line.to(); i++) {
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

  private static String content(ShownLine line) {
    return wellFormed(Utf8.string(line.text().bytes(), line.from(), line.to()));
  }
}
