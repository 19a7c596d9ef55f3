package org.lcsdiff.cli.options;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParserTest {
  private static final List<String> VALUES =
      List.of(
          "", " ", "=", "=x", "a=b", "7", "-", "--", "-x", "--brief", "@file", "${HOME}", "\"q\"");

  private static String meaning(Arguments arguments) {
    Map<Option, List<String>> options = new TreeMap<>();
    arguments.options().forEach(option -> options.put(option, arguments.all(option)));
    return options + " " + arguments.bareContext + " " + arguments.operands + arguments.optionWords;
  }

  private static <T> T any(List<T> items, Random random) {
    return items.get(random.nextInt(items.size()));
  }

  @Property(tries = 1500, seed = "120")
  void theShortcutAgreesWithPicocli(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> words = new ArrayList<>();
    for (int count = random.nextInt(5); count > 0; count--) {
      Option option = any(List.of(Option.values()), random);
      String name = any(option.names(), random);
      String value = any(VALUES, random);
      switch (random.nextInt(5)) {
        case 0 -> words.add(name + (name.startsWith("--") ? "=" : "") + value);
        case 1 -> words.addAll(List.of(name, value));
        case 2 -> words.add(name.startsWith("--") ? "file" : "-ru" + name.substring(1));
        default -> words.add(name);
      }
    }
    Arguments shortcut = ShortcutParser.parse(words);
    if (shortcut != null) {
      assertEquals(meaning(PicocliParser.parse(words)), meaning(shortcut), words.toString());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"a b", "-ruN a b", "-y -W 80 - b", "--color=always -U0 a b", "--json"})
  void everydayCallsTakeTheShortcut(String call) {
    assertNotNull(ShortcutParser.parse(List.of(call.split(" ", -1))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-u12p|{U=[], C_FUNCTION=[]} 12 []",
        "-5 a|{} 5 [a]",
        "--unif 1|{UNIFIED=[3]} null [1]",
        "--unif=1|{UNIFIED=[1]} null []",
        "--lab -- -- -i|{LABEL=[--]} null [-i]",
        "--colo|{COLOR=[auto]} null []",
        "--exclude- x|{EXCLUDE_FROM=[x]} null []",
        "--m|{MINIMAL=[]} null []",
        "--si --no-d --w=9|{SIDE_BY_SIDE=[], WIDTH=[9], NO_DEREFERENCE=[]} null []"
      })
  void oldSpellingsKeepTheirMeaningBesideNewerOptions(String call, String expected) {
    String meaning = meaning(Parser.parse(List.of(call.split(" ", -1))));
    assertTrue(meaning.startsWith(expected), meaning);
  }

  @Test
  void noOptionTakesOverAnAbbreviation() {
    for (Option option : Option.values()) {
      assertTrue(
          option.longName.isEmpty()
              || GnuOptions.includes(option)
              || GnuOptions.startingWith(option.longName).size() != 1,
          option.longName);
    }
  }

  /**
   * Every abbreviation of the first release: the part in brackets may be left out. A new option
   * cannot take one away, since only {@link GnuOptions} decides what can be shortened.
   */
  @Test
  void everyReleasedAbbreviationKeepsItsMeaning() {
    String released =
        """
        --unif[ied] --si[de-by-side] --con[text] --nor[mal] --br[ief]
        --rep[ort-identical-files] --col[or] --w[idth] --suppress-c[ommon-lines]
        --show-c[-function] --show-f[unction-line] --la[bel] --ta[bsize] --exp[and-tabs]
        --ini[tial-tab] --suppress-b[lank-empty] --ignore-c[ase] --ignore-s[pace-change]
        --ignore-a[ll-space] --ignore-tr[ailing-space] --ignore-ta[b-expansion]
        --ignore-b[lank-lines] --ignore-m[atching-lines] --str[ip-trailing-cr] --rec[ursive]
        --new-f[ile] --exclude-[from] --no-d[ereference] --te[xt] --m[inimal] --he[lp]
        --v[ersion] --le[ft-column] --unid[irectional-new-file] --sta[rting-file] --fr[om-file]
        --to[-file] --ignore-f[ile-name-case] --no-i[gnore-file-name-case] --if[def]
        --li[ne-format] --old-l[ine-format] --new-l[ine-format] --unchanged-l[ine-format]
        --ch[anged-group-format] --old-g[roup-format] --new-g[roup-format]
        --unchanged-g[roup-format] --sp[eed-large-files] --ho[rizon-lines] --bi[nary]
        """;
    for (String entry : released.strip().split("\\s+", -1)) {
      String name = entry.replaceAll("[\\[\\]]", "");
      for (int length = entry.indexOf('['); length <= name.length(); length++) {
        Arguments arguments = Parser.parse(List.of(name.substring(0, length), "1"));
        assertEquals(List.of(Option.named(name)), arguments.inOrder, name.substring(0, length));
      }
    }
  }
}
