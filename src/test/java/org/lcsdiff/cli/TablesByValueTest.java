package org.lcsdiff.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcsdiff.testing.Result;
import org.lcsdiff.testing.Sandbox;

/** CSV by value. In the tables, ⏎ is a line feed. */
class TablesByValueTest {
  private static final List<String> CELLS =
      List.of("", " ", "a", "a ", "a | b", "a  | b", "|", "\\|", "\"a \"", "x\ny", ",", ";", "東");

  private final Sandbox box = new Sandbox();

  private Result compare(String before, String after, String options) {
    return box.compare(
        before.replace('⏎', '\n'), after.replace('⏎', '\n'), "--by-value=csv " + options);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          0 ¦ -U3 ¦ a,b⏎1,"x⏎y" ¦ b;"a"⏎"x⏎y";1⏎
          0 ¦ -U3 ¦ a|b⏎1|2 ¦ \uFEFFsep=:⏎⏎b:a⏎ ⏎:⏎2:1⏎⏎
          0 ¦ -U3 ¦ a,a,,b⏎1,2,3 ¦ b\ta\t\ta⏎\t1\t3\t2
          0 ¦ -U3 ¦ a,b⏎1,2 ¦ a,b,⏎1,2,
          0 ¦ -U3 ¦ a;b, c;d⏎1;2,5;3 ¦ a,"b, c",d⏎1,"2,5",3
          0 ¦ -w ¦ a,b⏎1,"x, y" ¦ a, b⏎1 , "x, y"
          0 ¦ -i --key=id ¦ id,v⏎a,1⏎B,2 ¦ V,ID⏎2,b⏎1,A
          1 ¦ -U3 ¦ a,a⏎1,2 ¦ a,a⏎2,1
          1 ¦ -U3 ¦ a,b⏎1,2 ¦ a,b⏎1.0,2
          1 ¦ -U3 ¦ a,b⏎1,2⏎3,4 ¦ a,b⏎3,4⏎1,2
          1 ¦ -U3 ¦ a,b⏎1,2⏎3,4 ¦ a,b⏎1,2⏎3,4,5
          1 ¦ -U3 ¦ a⏎1⏎2 ¦ a⏎1⏎⏎2
          1 ¦ -U3 ¦ a,b⏎1,2 ¦ a,b⏎1,"2,"
          1 ¦ --abs-tolerance=1 ¦ a,1.0⏎1,2 ¦ a,1.1⏎1,9
          0 ¦ --omit=t ¦ t,v⏎1,2 ¦ v⏎2
          0 ¦ --key=x --key=y ¦ x,y⏎1,2⏎1,1⏎1,1 ¦ x,y⏎1,1⏎1,2⏎1,1
          1 ¦ --key=x ¦ x,y⏎1,1⏎1,1 ¦ x,y⏎1,1
          0 ¦ --mask=\\d+ms ¦ t,v⏎1ms,a ¦ t,v⏎12345ms,a
          0 ¦ --abs-tolerance=.2 ¦ x;y⏎1,9;1.000,25 ¦ x;y⏎2,05;1000,3
          1 ¦ --abs-tolerance=.2 ¦ x;y⏎1,5;0 ¦ x;y⏎1,9;0
          0 ¦ --any-order=. --abs-tolerance=.01 ¦ x,y⏎1.000,9⏎1.021,5 ¦ x,y⏎1.020,5⏎1.001,9
          """)
  void everyOutputHasTheSameVerdict(int status, String options, String before, String after) {
    for (String mode : List.of("-u", "-q", "-y", "--word-diff", "--html", "--min-similarity=100")) {
      compare(before, after, mode + " " + options).expect(status);
    }
  }

  @Test
  void tablesAreEqualJustIfTheirCellsAre() {
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      List<Map<String, String>> before = new ArrayList<>();
      for (int row = 0; row < 4; row++) {
        before.add(Map.of("id", "" + random.nextInt(3), "b", any(random), "c", any(random)));
      }
      List<Map<String, String>> after = new ArrayList<>(before);
      Map<String, String> edited = new HashMap<>(after.get(0));
      edited.put("b", random.nextBoolean() ? edited.get("b") : any(random));
      after.set(0, edited);
      int status = after.equals(before) ? 0 : 1;
      Collections.shuffle(after, random);
      String oldText = written(before, random);
      String newText = written(after, random);
      for (String options : List.of("--key=id -y", "--any-order=. --word-diff", "--key=id -q")) {
        compare(oldText, newText, options).expect(status);
      }
    }
  }

  private static String any(Random random) {
    return CELLS.get(random.nextInt(CELLS.size()));
  }

  private static String written(List<Map<String, String>> rows, Random random) {
    List<String> names = new ArrayList<>(List.of("id", "b", "c"));
    Collections.shuffle(names, random);
    String separator = List.of(",", ";", "\t", "|").get(random.nextInt(4));
    StringBuilder text = new StringBuilder(String.join(separator, names));
    for (Map<String, String> row : rows) {
      text.append(
          names.stream()
              .map(name -> '"' + row.get(name).replace("\"", "\"\"") + '"')
              .collect(Collectors.joining(separator, "\n", "")));
    }
    return text.toString();
  }

  @Test
  void aColumnOnOneSideIsOneChange() {
    compare("id,old⏎1,a⏎2,b", "new,id⏎x,1⏎y,2", "-U0")
        .expect(1, "@@ -1 +1 @@ .  id\n-removed column \"old\"\n+added column \"new\"\n");
    compare("a,b⏎1,2⏎3,4", "c,d⏎5,6⏎7,8", "--similarity").expect(0, "0.00%\n");
  }

  @Test
  void rowsFaceEachOtherByKeyAndWholeCellsAreMarked() {
    compare(
            "id,name,n⏎10,Ann Lee,1⏎9,Bo,2",
            "id,name,n⏎10,Ann Kim,⏎8,Bo,2⏎9,Cy,3",
            "--key=id --word-diff")
        .expect(
            1,
            """
            @@ -1,3 +1,4 @@ .[id=8]  id | name | n
            id | name    | n
            {+8  | Bo      | 2+}
            9  | [-Bo-]{+Cy+}      | [-2-]{+3+}
            10 | [-Ann Lee-]{+Ann Kim+} | [-1-]
            """);
  }

  @Test
  void aViewRepeatsTheHeaderAtEachHunk() {
    String rows = "x,y⏎".repeat(20);
    String out =
        compare(
                "left,right⏎" + rows + "1,2⏎" + rows + "3,4",
                "left,right⏎" + rows + "1,5⏎" + rows + "3,6",
                "--layout=inline")
            .out();
    assertEquals(2, out.lines().filter(line -> line.endsWith(" left | right")).count(), out);
    assertTrue(out.contains(" 3    | 6\n") && out.contains(".[41]"), out);
  }

  @Test
  void whatCannotBeReadIsNamedWithItsCause() {
    String good = "a,b,c⏎1,2,3";
    compare(good, "Sales⏎⏎" + good, "-q").expectTrouble("new:1:", "title");
    compare(good, "Sales, May⏎a;b;c⏎1;2;3", "-q").expectTrouble("new:1:", "title");
    compare(good, "Sales in May,,⏎" + good, "-q").expectTrouble("new:1:", "title");
    compare(good, "a,b;c⏎1,2;3", "-q").expectTrouble("new:1:", "separator is unclear", "sep=");
    compare(good, good + "⏎4,\"5,6⏎7,8,9", "-q").expectTrouble("new:3:", "never closed");
    compare(good, good + "⏎4,\"5\"x,6", "-q").expectTrouble("new:3:", "closing quote");
  }
}
