package org.lcsdiff.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcsdiff.testing.Sandbox;
import org.lcsdiff.testing.Screen;

class OutlineTest {
  private final Sandbox box = new Sandbox();

  /** The heading of a change to the line that has a $. A ¶ ends a line. */
  private String heading(String name, String lines, String options) {
    String text = lines.replace('¶', '\n') + "\n";
    String shown =
        box.compare(text.replace("$", "1"), text.replace("$", "2"), options + " -U0 -L " + name)
            .out();
    return Screen.plain(shown).replaceFirst("(?s).*?@@ -[^@]*@@ ?([^\n]*).*", "$1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          A.java | class A {¶  void f() {¶    if (x) {¶      y = $;¶    }¶  }¶} | void f() {
          A.java | class A {¶  void f() {¶  }¶¶  int y = $;¶} | class A {
          a.c | int f(void)¶{¶again:¶  y = $;¶} | int f(void)
          a.c | int f(void)¶{¶}¶¶int y = $; | ~~
          a.py | class A:¶  def f(self):¶    for x in y:¶      z = $ | def f(self):
          a.go | func f() {¶  switch x {¶  case 1:¶    y = $¶  }¶} | func f() {
          a.rs | impl A {¶  pub fn f() {¶    let y = $;¶  }¶} | pub fn f() {
          a.js | function f() {¶  while (x) {¶    y = $;¶  }¶} | function f() {
          a.sh | f() {¶  y=$¶} | f() {
          a.sh | f() {¶  cat <<EOF¶text¶EOF¶  y=$¶} | f() {
          a.sh | f() {¶  cat <<EOF¶text $¶EOF¶} | f() {
          a.py | def f():¶  s = \"""¶def g():¶\"""¶  z = $ | def f():
          a.py | def f():¶  s = '\"""'¶def g():¶  z = $ | def g():
          a.go | func f() {¶  s := `¶text¶`¶  y = $¶} | func f() {
          a.cpp | int f() {¶  s = R"(¶text¶)";¶  y = $;¶} | int f() {
          a.md | # One¶¶text¶¶## Two¶¶more¶text $ | ## Two
          a.md | # One¶¶```¶# a comment¶```¶text $ | # One
          a.yml | a: >¶  b:¶    c $ | a: >
          a.yml | a: >¶  b¶c: >¶  d¶e:¶  f: $ | e:
          a.ex | defmodule A do¶  defp f(x) do¶    y = $¶  end¶end | defp f(x) do
          a.tf | resource "a" "b" {¶  c = <<EOT¶d {¶EOT¶  e = $¶} | resource "a" "b" {
          a.jsx | function f() {¶  return <p>`¶</p>;¶}¶function g() {¶  y = $ + `a`;¶} | function g() {
          a.ini | [one]¶a = 1¶[two]¶a = $ | [two]
          a.css | h1 {¶  top: $px;¶} | h1 {
          """)
  void aViewNamesWhatAHunkIsIn(String name, String lines, String expected) {
    assertEquals(expected, heading(name, lines, "--color=always"));
    assertEquals(expected, heading(name, lines, "--word-diff"));
  }

  @Test
  void aLineOfAnyWhiteSpaceHeadsNothing() {
    assertEquals("def f():", heading("a.py", "def f():¶\f¶ \013¶  y = $", "--color=always"));
  }

  @Test
  void aPipedPatchHasAHeadingOnlyIfAsked() {
    String lines = "class A:¶  def f(self):¶    z = $";
    assertEquals("", heading("a.py", lines, "-u"));
    assertEquals("class A:", heading("a.py", lines, "-p"));
    assertEquals("class A:", heading("a.py", lines, "--color=always -F ^class"));
  }
}
