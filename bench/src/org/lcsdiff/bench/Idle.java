package org.lcsdiff.bench;

/** The Java program that does nothing. */
public final class Idle {
  private Idle() {}

  public static void main(String[] arguments) {}
}
