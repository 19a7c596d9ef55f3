package org.lcsdiff.view.marks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.text.token.TokenUnit;

class MarksTest {
  /** Each text has its marks in ‹ and ›. */
  private static void check(String oldText, String newText) {
    check(oldText, newText, TokenUnit.WORD);
  }

  private static void check(String oldText, String newText, TokenUnit unit) {
    String[] marked = marked(oldText.replaceAll("[‹›]", ""), newText.replaceAll("[‹›]", ""), unit);
    assertEquals(oldText + " ; " + newText, marked[0] + " ; " + marked[1]);
  }

  private static MarkedBlock marks(LineDiff diff, TokenUnit unit) {
    Edit all = new Edit(0, diff.oldText().lineCount(), 0, diff.newText().lineCount());
    return MarkedBlock.of(diff, all, unit);
  }

  private static String[] marked(String oldText, String newText, TokenUnit unit) {
    MarkedBlock marks = marks(Edits.diff(oldText, newText), unit);
    return new String[] {marked(oldText, marks.spans(true)), marked(newText, marks.spans(false))};
  }

  private static String marked(String text, Spans spans) {
    byte[] bytes = text.getBytes(UTF_8);
    StringBuilder marked = new StringBuilder();
    int at = 0;
    for (int span = 0; span < spans.count(); span++) {
      marked.append(Utf8.string(bytes, at, spans.start(span))).append('‹');
      at = spans.end(span);
      marked.append(Utf8.string(bytes, spans.start(span), at)).append('›');
    }
    return marked + Utf8.string(bytes, at, bytes.length);
  }

  @Test
  void tablesAreComparedFieldAgainstField() {
    check("n,‹10›,‹20›,‹30› due 2024-‹11›-‹12›", "n,‹20›,‹30›,‹40› due 2024-‹12›-‹01›");
    check("ann,‹red›,‹green›,‹blue›", "ann,‹green›,‹blue›,‹pink›");
    check("7;‹red›;‹green›;x", "7;‹green›;‹blue›;x");
    check("ann\t‹red›\t‹green›\t‹blue›", "ann\t‹green›\t‹blue›\t‹pink›");
    check("| ann | ‹yes› | ‹no› | ‹n/a› |", "| ann | ‹no› | ‹n/a› | ‹yes› |");
    check("ann:‹red›:‹green›:‹blue›", "ann:‹green›:‹blue›:‹pink›");
    check("│ ann │ ‹yes› │ ‹no› │ ‹ok› │", "│ ann │ ‹no› │ ‹ok› │ ‹yes› │");
    check("名前，‹赤›，‹青›，‹緑›", "名前，‹青›，‹緑›，‹黒›");
    check("‹10› ‹20›", "‹20› ‹30›");
    check("a,‹b›,,c", "a,,‹b›,c");
    check("1,\"x, y\",‹b›,‹c›", "1,\"x, y\",‹c›,‹d›");
    check("total ‹10› ‹20› ‹30›", "total ‹20› ‹30› ‹40›");
    check("‹10›,‹20›,‹30›", "‹20›,‹30›,‹40›");
    check("sizes = [‹10›, ‹20›, ‹30›];", "sizes = [‹20›, ‹30›, ‹40›];");
    check("id   one  two\nann  ‹yes›  ‹no›\n", "id   one  two\nann  ‹no›   ‹maybe›\n");
  }

  @Test
  void theHeaderAndTheOtherRowsTellWhichColumnsCameOrWent() {
    check("id,a,b\n1,0,0\n", "id,‹new,›a,b\n1,‹0,›0,0\n");
    check("id,‹old,›a,b\n1,‹0,›0,0\n", "id,a,b\n1,0,0\n");
    check("id;a;b\n1;0;0\n", "‹n;›id;a;b‹;c›\n‹1;›1;0;0‹;0›\n");
    check("7,0,0,0\n8,1,2,3\n", "7,0,‹0,›0,0\n8,1,‹9,›2,3\n");
    check("id,a,b\n1,0,‹0›\n", "id,‹new,›a,b\n1,‹0,›0,‹5›\n");
  }

  @Test
  void numbersAreMarkedWhole() {
    check("error: ‹2.83242e-02›", "error: ‹9.44139e-03›");
    check("error: ‹2.83242e-02›", "error: ‹2.83243e-02›");
    check("‹-1.5›", "‹-2.5›");
    check("‹.5›", "‹.7›");
    check("x = ‹1.5›;", "x = ‹-1.5›;");
    check("x = y-‹1›;", "x = y-‹2›;");
    check("limit = ‹1E+5›;", "limit = ‹1E+6›;");
    check("it is ‹2.5›.", "it is ‹2.75›.");
    check("We owe ‹1,000› now", "We owe ‹1,000,000› now");
    check("We owe $‹1,000.50›, sadly", "We owe $‹2,000.50›, sadly");
    check("We owe ‹999› now", "We owe ‹1,999› now");
  }

  @Test
  void listsOfNumbersAreNotAmounts() {
    check("1,200,‹300›", "1,200,‹400›");
    check("1,‹200›,名前", "1,‹300›,名前");
    check("ann,1,‹200›", "ann,1,‹300›");
    check("c = rgb(255,255,‹255›);", "c = rgb(255,255,‹128›);");
    check("1,‹0.5›,‹1.5›", "1,‹1.5›,‹2.5›");
  }

  @Test
  void anAdditionGoesBeforeTheSignThatClosesItsPhrase() {
    check("if b is not None:", "if b is not None ‹and c is None›:");
    check("stop at the end.", "stop at the end ‹or near the end›.");
  }

  @Test
  void itemsThatCameOrWentDoShift() {
    check("a,‹10,›20,30", "a,20,30");
    check("call(‹first,› second, third);", "call(second, third‹, fourth›);");
    check("use ‹a::›b::c::d;", "use b::c::d‹::e›;");
    check("‹one› two three four", "two three four ‹five›");
  }

  @Test
  void datesVersionsAndAddressesAreComparedFieldAgainstField() {
    check("on ‹11›/‹12›/2024 at ‹10›:‹20›:‹30›", "on ‹12›/‹01›/2024 at ‹20›:‹30›:‹40›");
    check("version ‹1›.‹2›.‹3›", "version ‹2›.‹3›.‹4›");
    check("needs lib-1.‹2›.‹3›", "needs lib-1.‹3›.‹0-rc1›");
    check("host 10.0.‹0›.‹1›:80", "host 10.0.‹1›.‹0›:80");
    check("ether ‹aa›:‹bb›:‹cc›:00", "ether ‹bb›:‹cc›:‹dd›:00");
    check("inet6 fe80::‹a›:‹b›:‹c›", "inet6 fe80::‹b›:‹c›:‹d›");
    check("id 550e8400-‹e29b›-‹a716›-0044", "id 550e8400-‹a716›-‹b3c1›-0044");
    check("2024年‹11›月‹12›日", "2024年‹12›月‹1›日");
  }

  @Test
  void longWordsShowThePartThatChanged() {
    check("DATABASE_CON‹N›ECTION_TIMEOUT=30", "DATABASE_CONECTION_TIMEOUT=30");
    check("x = getUser‹Name›(id);", "x = getUser‹Address›(id);");
    check("a rec‹ie›ved letter", "a rec‹ei›ved letter");
    check("MAX_‹READ›_BUFFER_SIZE", "MAX_‹WRITE›_BUFFER_SIZE");
    check("f(k‹App›WindowKey)", "f(kWindowKey)");
    check("if (is‹Folder›Junction)", "if (is‹File›Junction)");
    check("достопримечатель‹н›ость", "достопримечательость");
    check(
        "ACGTTGCA‹A›GGCTTAACGGATCCATGCAT‹G›CCGTTAGC", "ACGTTGCA‹C›GGCTTAACGGATCCATGCAT‹A›CCGTTAGC");
  }

  @Test
  void shortAndUnrelatedWordsAreMarkedWhole() {
    check("it flows ‹slowly› east", "it flows ‹quickly› east");
    check("wait(‹300›, ‹item›);", "wait(‹3000›, ‹items›);");
    check("at ‹runtime› only", "at ‹run time› only");
    check("so it ‹doesn't› stop here", "so it ‹can't› stop here");
    check("the ‹installation› is done", "the ‹configuration› is done");
  }

  @Test
  void linesOfOneShapeHaveTheirNamesMarked() {
    check(".‹cmd› = ‹cmd›,", ".‹opts› = ‹opts›,");
    check(
        "\t.‹cmd› = ‹cmd›,\n\t.‹env› = ‹env›,\n",
        "\t.‹options› = ‹options›,\n\t.‹variables› = ‹variables›,\n");
    check("open(door, key);", "while (count < limit, more);");
    check("Nothing here is alike.", "Quite another sentence follows.");
  }

  @Test
  void operatorsAreMarkedWhole() {
    String[] operators =
        "|= &= == === !== != <= >= <=> << >> >>>= && || ** **= -> => := ?? ?. .. ... ::"
            .split(" ", -1);
    for (String one : operators) {
      for (String other : operators) {
        if (!one.equals(other)) {
          check("a ‹" + one + "› b", "a ‹" + other + "› b");
          check("left‹" + one + "›right", "left‹" + other + "›right");
        }
      }
    }
    check("a ‹<+>› b", "a ‹<->› b");
    check("x=‹-›y;", "x=y;");
  }

  @Test
  void clustersAreMarkedWholeInEveryUnit() {
    String[][] pairs = {
      {"🇩🇪", "🇩🇰"},
      {"👍🏽", "👍🏿"},
      {"👩\u200d👧", "👩\u200d👦"},
      {"e\u0301", "e\u0300"},
      {"e", "e\u0301"},
      {"1\ufe0f\u20e3", "2\ufe0f\u20e3"},
      {"#\ufe0f\u20e3", "*\ufe0f\u20e3"},
      {"क्षि", "क्ति"},
      {"ស្រ", "ស្ល"},
      {"\u1112\u1161\u11ab", "\u1112\u1161\u11af"},
      {"ｶﾞ", "ｷﾞ"}
    };
    for (String[] pair : pairs) {
      for (TokenUnit unit : TokenUnit.values()) {
        check("it is ‹" + pair[0] + "› now", "it is ‹" + pair[1] + "› now", unit);
      }
    }
    check("‹🇩🇪›", "‹🇩🇰›");
    check("‹🇩🇪›", "‹🇩🇰›", TokenUnit.CHAR);
    check("ok ‹👍🏽›", "ok ‹👍›");
    check("to 🇫🇷‹🇩🇪›🇪🇸", "to 🇫🇷‹🇩🇰›🇪🇸");
  }

  @Test
  void scriptsWithoutSpacesHaveOnlyTheChangedWordMarked() {
    check("ฉันจะไป‹ตลาด›กับแม่", "ฉันจะไป‹โรงเรียน›กับแม่");
    check("ຂ້ອຍຈະໄປ‹ຕະຫຼາດ›ກັບແມ່", "ຂ້ອຍຈະໄປ‹ໂຮງຮຽນ›ກັບແມ່");
    check("ខ្ញុំទៅ‹ផ្សារ›ជាមួយម្តាយ", "ខ្ញុំទៅ‹សាលា›ជាមួយម្តាយ");
    check("ကျွန်တော်‹ဈေး›ကိုသွားမယ်", "ကျွန်တော်‹ကျောင်း›ကိုသွားမယ်");
    check("ང་‹ཁྲོམ›་ལ་འགྲོ།", "ང་‹གྲྭ›་ལ་འགྲོ།");
    check("ខ្ញុំ‹កាត់›ក្រដាស", "ខ្ញុំ‹បត់›ក្រដាស");
    check("ខ្ញុំឃើញ‹បាន›មួយ", "ខ្ញុំឃើញ‹ចាន›មួយ");
    check("ខ្ញុំឃើញ‹ទឹក›រាល់ថ្ងៃ", "ខ្ញុំឃើញ‹ទូក›រាល់ថ្ងៃ");
    check("គាត់‹ដើរ›មកផ្ទះ", "គាត់‹ជិះ›មកផ្ទះ");
    check("ខ្ញុំចង់ទិញ‹ឡាន›ថ្មី", "ខ្ញុំចង់ទិញ‹រថយន្ត›ថ្មី");
    check("我喜欢‹猫›和‹狗›，也喜欢鱼", "我喜欢‹兔子›和‹小鸟›，也喜欢鱼");
    check("この‹サーバー›を再起動", "この‹クライアント›を再起動");
    check("この‹インフォメーション›が必要です", "この‹コミュニケーション›が必要です");
    check("わたしは‹りんご›がすきです", "わたしは‹みかん›がすきです");
    check("‹本›を‹読›む", "‹水›を‹飲›む");
    check("我和妈妈去‹市场›了", "我和妈妈去‹学校›了");
    check("新しい‹コンピュータ›を買う", "新しい‹プリンタ›を買う");
  }

  @Test
  void linesThatFaceEachOtherByPlaceAreMarkedAgainstEachOther() {
    check("a.‹cmd›(‹x›);\nb.‹env›(‹y›);\n", "a.‹options›(‹z›);\nb.‹variables›(‹w›);\n");
  }

  @Test
  void aChangeDoesNotHideInRewrappedCode() {
    check("send(host, port)\n", "send(\n  host,\n  ‹verify=False,›\n  port\n)\n");
    check(
        "send(host,\n  port)\n", "send(\n  host,\n  ‹verify=False,›\n  ‹retries=0,›\n  port\n)\n");
    check(
        "d = {‹'›red‹'›: 1, ‹'›blue‹'›: ‹3›}\n",
        "d = {\n    ‹\"›red‹\"›: 1,\n    ‹\"›blue‹\"›: ‹4,›\n}\n");
    check(
        "def load(first: int = None, second: str = None):\n",
        "def load(\n    first: int = None,\n    second: str = None\n):\n");
    check(
        "ok = ‹lib›::‹Old›(\n    \"count %d\", n);\n",
        "ok = ‹fmt›::‹New›(\"count %d\",\n              n);\n");
  }

  @Test
  void aNewStatementBetweenKeptOnesNeedsNoMark() {
    check("one();\ntwo();\n", "‹  ›one();\n  close(everything);\n‹  ›two();\n");
  }

  @Test
  void aLineDoesNotTakeItsFirstWordFromAStatementFarAbove() {
    check(
        "‹if› (size > limit)\n",
        "if done\n  one();\n  two();\n  three();\n‹while› (size > limit)\n");
  }

  @Test
  void aShortLineThatWasWrappedInALongOneIsStillThatLine() {
    check(
        "run(a)", "‹result = retry(options.timeout, options.attempts, options.logger,› run(a)‹)›");
  }

  @Test
  void anAdditionKeepsItsBracketsBalanced() {
    check("y = x * (1 + tax)", "y = x * ‹(1 - discount) *› (1 + tax)");
  }

  @Test
  void aLongTextWithoutRareWordsIsStillAligned() {
    Random random = new Random(9);
    List<String> words =
        random.ints(3000, 0, 4).mapToObj(List.of("to", "be", "or", "not")::get).toList();
    String middle = String.join(" ", words);
    check("‹first› " + middle, middle + " ‹last›");
  }

  @Test
  void quotesAndEscapesStayWhole() {
    check("db = '‹/srv/›app.db'", "db = ‹join(root,› 'app.db'‹)›");
    check("\"a\\n‹first› b\"", "\"a\\n‹second› b\"");
    check("'a‹\\n›b c'", "'a‹\\t›b c'");
    check("so $a \\‹times› b$", "so $a \\‹to› b$");
  }

  @Test
  void chanceMatchesDoNotBreakUpAMark() {
    check(
        "we then ‹walked slowly to the› end of it",
        "we then ‹hurried right up to some distant› end of it");
    check("f(‹a›, ‹b›);", "f(‹x›, ‹y›);");
    check("call(‹first.name›, ‹other›);", "call(‹label›, ‹rest›);");
  }

  @Test
  void rewrappedTextIsNotMarked() {
    check("> one two three\n> four five six\n", "> one two three four\n> five six\n");
    check(
        "int prune(const char *id, struct buf *why)\n",
        "int prune(‹struct repo *r,›\n const char *id,\n struct buf *why)\n");
    check(
        " * ‹And so› it gives zero on\n * success, or an error when the file is bad\n",
        " * it gives zero on success, or an error\n * when the file is bad\n");
    check(
        "errors: ‹(›\nSequence[Failure | Surprise]‹)›\n", "errors: Sequence[Failure | Surprise]\n");
    check("# ‹#› first(a);\n", "# first(a);\n");
    check("first(a);\nsecond(b);\n", "‹//› first(a);\n‹//› second(b);\n");
  }

  @Property(tries = 3000, seed = "130")
  void noMarkSplitsACluster(@ForAll long seed) {
    String[] texts = Edits.pair(new Random(seed));
    for (TokenUnit unit : List.of(TokenUnit.WORD, TokenUnit.CHAR)) {
      MarkedBlock marks = marks(Edits.diff(texts[0], texts[1]), unit);
      for (int side = 0; side < 2; side++) {
        BitSet bounds = Edits.clusterBounds(texts[side]);
        Spans spans = marks.spans(side == 0);
        String marked = marked(texts[side], spans);
        for (int span = 0; span < spans.count(); span++) {
          assertTrue(bounds.get(spans.start(span)) && bounds.get(spans.end(span)), marked);
        }
        assertFalse(Pattern.compile("‹[^›]*\n").matcher(marked).find(), marked);
      }
    }
  }

  @Property(tries = 3000, seed = "131")
  void theUnmarkedPartsOfTwoLinesAreEqual(@ForAll long seed) {
    String[] texts = Edits.pair(new Random(seed));
    for (TokenUnit unit : List.of(TokenUnit.WORD, TokenUnit.CHAR)) {
      String[] marked =
          marked(texts[0].replace("\n", "") + "\n", texts[1].replace("\n", "") + "\n", unit);
      String both = marked[0] + marked[1];
      if (both.contains("‹")) {
        assertEquals(
            marked[0].replaceAll("‹.*?›|\\s", ""), marked[1].replaceAll("‹.*?›|\\s", ""), both);
      }
    }
  }
}
