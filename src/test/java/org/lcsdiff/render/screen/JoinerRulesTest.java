package org.lcsdiff.render.screen;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class JoinerRulesTest {
  @Test
  void ordinarySpellingIsShownAsItIs() {
    for (String word :
        List.of(
            "می\u200cخواهم",
            "PDF\u200cها",
            "ه\u200d.ش",
            "क्\u200dष क्\u200cष",
            "അവന്\u200d വന്നു",
            "ශ්\u200dරී",
            "র\u200d্যাব",
            "ᠬᠠᠷ\u180eᠠ",
            "❤\ufe0f ☺\ufe0e ℹ\ufe0f 〰\ufe0f ©\ufe0f 1\ufe0f\u20e3",
            "🏳\ufe0f\u200d🌈 👩🏽\u200d⚕\ufe0f",
            "葛\udb40\udd00 ∩\ufe00")) {
      assertEquals(word, Glyphs.visible(word));
    }
  }

  @Test
  void joinersOutOfPlaceGetStandIns() {
    assertEquals("a<U+200C>b<U+200D>c<U+FE0F>", Glyphs.visible("a\u200cb\u200dc\ufe0f"));
    assertEquals("é<U+200D>я<U+200C>я", Glyphs.visible("é\u200dя\u200cя"));
    assertEquals("<U+200C>م <U+200C>م<U+200C> ", Glyphs.visible("\u200cم \u200cم\u200c "));
    assertEquals("م\u200d<U+200C>م", Glyphs.visible("م\u200d\u200cم"));
    assertEquals("❤\ufe0f<U+FE0F><U+FE01>", Glyphs.visible("❤\ufe0f\ufe0f\ufe01"));
    assertEquals("😀<U+200D>a 😀<U+E0100>", Glyphs.visible("😀\u200da 😀\udb40\udd00"));
  }

  @Test
  void joinersTakeNoColumns() {
    assertEquals(7, Glyphs.width("می\u200cخواهم"));
    assertEquals(1, Glyphs.width("☺\ufe0e"));
    assertEquals(2, Glyphs.width("☺\ufe0f"));
    assertEquals(2, Glyphs.width("🏳\ufe0f\u200d🌈"));
  }
}
