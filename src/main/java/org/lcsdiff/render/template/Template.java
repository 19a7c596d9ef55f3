package org.lcsdiff.render.template;

import java.util.List;
import org.lcsdiff.render.Sink;

/** A format for a line or a group, or a part of one, ready to be filled in. */
public sealed interface Template {
  void write(Subject subject, Sink out);

  /**
   * The line or the group that a template is filled in for. The letters are those of the format.
   */
  interface Subject {
    /** Prints what {@code %l}, {@code %L}, {@code %<}, {@code %>} or {@code %=} stands for. */
    void putContent(char letter);

    /** A line number or a count of lines, such as the {@code n} of {@code %dn}. */
    long number(char letter);
  }

  /** Parts, one after the other. */
  record Sequence(List<Template> parts) implements Template {
    @Override
    public void write(Subject subject, Sink out) {
      for (Template part : parts) {
        part.write(subject, out);
      }
    }
  }

  /** Bytes that stand for themselves. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Literal(byte[] bytes) implements Template {
    @Override
    public void write(Subject subject, Sink out) {
      out.put(bytes, 0, bytes.length);
    }
  }

  /** Text from the files. */
  record Content(char letter) implements Template {
    @Override
    public void write(Subject subject, Sink out) {
      subject.putContent(letter);
    }
  }

  /** Such as {@code %5dn}. */
  record Numeral(NumberStyle style, char letter) implements Template {
    @Override
    public void write(Subject subject, Sink out) {
      style.write(subject.number(letter), out);
    }
  }

  /** Such as {@code %(n=1?line:lines)}. */
  record Condition(Term left, Term right, Template ifEqual, Template otherwise)
      implements Template {
    @Override
    public void write(Subject subject, Sink out) {
      (left.value(subject) == right.value(subject) ? ifEqual : otherwise).write(subject, out);
    }
  }

  /** One side of a condition: a letter, or else a constant. */
  record Term(char letter, long constant) {
    static final char NO_LETTER = 0;

    long value(Subject subject) {
      return letter == NO_LETTER ? constant : subject.number(letter);
    }
  }
}
