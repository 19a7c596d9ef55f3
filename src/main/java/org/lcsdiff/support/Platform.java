package org.lcsdiff.support;

/** The operating system, where its ways differ. */
public final class Platform {
  public static final boolean IS_WINDOWS = System.getProperty("os.name", "").startsWith("Windows");

  private Platform() {}
}
