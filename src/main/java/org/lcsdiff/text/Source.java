package org.lcsdiff.text;

/** A file's bytes, and the name to use for it in a note. */
public final class Source {
  private final String name;
  private final byte[] bytes;

  public Source(String name, byte[] bytes) {
    this.name = name;
    this.bytes = bytes;
  }

  public String name() {
    return name;
  }

  public byte[] bytes() {
    return bytes;
  }
}
