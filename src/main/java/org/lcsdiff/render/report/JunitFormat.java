package org.lcsdiff.render.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.compare.Gate;
import org.lcsdiff.compare.Score;
import org.lcsdiff.interlude.Interlude;
import org.lcsdiff.render.Renderer;
import org.lcsdiff.render.Sink;
import org.lcsdiff.render.screen.Glyphs;
import org.lcsdiff.render.screen.ScreenSettings;
import org.lcsdiff.text.token.IgnoreRules;
import org.lcsdiff.view.ComparedFile;
import org.lcsdiff.view.FileView;

/** A JUnit XML file, which CI systems display: one suite, with a test case for each file. */
public final class JunitFormat implements Renderer {
  /** For all diffs together. GitLab refuses a report of 30 MB, and escaping can make text grow. */
  private static final int MOST_CHARACTERS_OF_DIFFS = 4_000_000;

  private static final int BYTES_OF_UNREAD = 2000;

  private static final String FAILURE = "failure";
  private static final String ERROR = "error";

  /**
   * Why a case did not pass.
   *
   * @param element {@link #FAILURE} or {@link #ERROR}
   */
  private record Problem(String element, String type, String message, String details) {}

  /**
   * The summary is shown as the output of the test. Some systems obey commands that they find
   * there, so it holds no text or name of a file.
   */
  private record TestCase(
      String name, String summary, @Nullable Problem problem, List<String> ownRules) {
    TestCase(String name, String summary, @Nullable Problem problem) {
      this(name, summary, problem, List.of());
    }
  }

  private final Sink out;
  private final int tabSize;

  private final RulesInForce rules;
  private final @Nullable Gate gate;
  private final String title;

  /** The counts come first but are known last, so the cases wait here. */
  private final List<TestCase> cases = new ArrayList<>();

  private final Map<String, Integer> usesOfName = new HashMap<>();
  private long charactersOfDiffs;

  /** For a gate on the total, which files to look at if it fails: a line for each that differs. */
  private final StringBuilder differingFiles = new StringBuilder();

  public JunitFormat(
      Sink out, ScreenSettings screen, IgnoreRules rules, @Nullable Gate gate, String title) {
    this.out = out;

    this.rules = new RulesInForce(rules);
    this.gate = gate;
    this.title = Glyphs.visible(title);
    tabSize = screen.tabSize();
  }

  @Override
  public void file(ComparedFile file) {
    Score score = file.comparison().score();
    String name = uniqueName(file.change().title());
    boolean differs = !file.isUnchanged();
    List<String> ownRules = rules.add(file);
    String event = RulesInForce.excuses(file) ? RulesInForce.EQUAL : file.event();
    String summary = event + (score == null ? "" : ", " + describe(score));
    String breach = file.breach(gate);
    Problem problem = null;
    if (gate == null) {
      problem = differs ? failure("difference", summary, details(file)) : null;
    } else if (gate.onTotal()) {
      differingFiles.append(differs ? name + ": " + summary + "\n" : "");
    } else if (breach != null) {
      problem = failure("gate", summary + ", " + breach, details(file));
    }
    cases.add(new TestCase(name, summary, problem, ownRules));
  }

  /**
   * Turns damaged diffs and lines such as "Only in" into failures, so that they cannot pass
   * unnoticed.
   */
  @Override
  public void interlude(Interlude interlude) {
    if (interlude.kind() == Interlude.Kind.UNREAD_DIFF) {
      byte[] start =
          Arrays.copyOf(interlude.bytes(), Math.min(interlude.bytes().length, BYTES_OF_UNREAD));
      List<String> lines = new Interlude(start, interlude.kind()).lines();
      StringBuilder details = new StringBuilder();
      for (String line : charactersOfDiffs < MOST_CHARACTERS_OF_DIFFS ? lines : List.<String>of()) {
        details.append(Glyphs.visible(line)).append('\n');
      }
      charactersOfDiffs += details.length();
      addDifference(lines.get(0), "a diff that is damaged or too large", details.toString());
    }
    for (String line : interlude.differences()) {
      addDifference(line, "a difference without lines", "");
    }
  }

  private void addDifference(String name, String summary, String details) {
    cases.add(new TestCase(uniqueName(name), summary, failure("difference", summary, details)));
  }

  private static String describe(Score score) {
    return score.percent() + "% similar by " + score.unit().label();
  }

  /** GitLab shows the details but not the message, so they start with it. */
  private static Problem failure(String type, String message, String details) {
    return new Problem(FAILURE, type, message, message + "\n" + details);
  }

  private String details(ComparedFile file) {
    StringBuilder details = new StringBuilder();
    for (String note : file.notes()) {
      details.append(Glyphs.visible(note)).append('\n');
    }
    FileView view = file.view();
    if (view != null && view.diff().hasEdits()) {
      String lines =
          charactersOfDiffs < MOST_CHARACTERS_OF_DIFFS
              ? ReportDiff.of(view, tabSize)
              : "… the diff is left out, since the report is full\n";
      charactersOfDiffs += lines.length();
      details.append(lines);
    }
    return details.toString();
  }

  /**
   * Numbers a name that is already taken, as by a link and the file that replaced it. GitLab would
   * drop one of two cases with the same name.
   */
  private String uniqueName(String wanted) {
    String visible = Glyphs.visible(wanted);
    String name = visible;
    while (usesOfName.putIfAbsent(name, 1) != null) {
      name = visible + " (" + usesOfName.merge(visible, 1, Integer::sum) + ")";
    }
    return name;
  }

  @Override
  public void trouble(@Nullable String oldName, @Nullable String newName, String message) {
    String name = uniqueName(newName != null ? newName : oldName != null ? oldName : title);
    String cause = Glyphs.visible(message);
    cases.add(new TestCase(name, "", new Problem(ERROR, "trouble", cause, cause + "\n")));
  }

  @Override
  public void finish(@Nullable Score total, @Nullable Boolean passed) {
    if (gate != null && gate.onTotal() && total != null) {
      String breach = gate.breach(total);
      Problem problem =
          breach == null
              ? null
              : failure("gate", describe(total) + ", " + breach, differingFiles.toString());
      cases.add(new TestCase(uniqueName("total"), describe(total), problem));
    }
    if (cases.isEmpty()) {
      // Jenkins fails a report that has no case.
      cases.add(new TestCase("no differences", "", null));
    }
    try {
      XMLStreamWriter xml =
          XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out.asStream(), "UTF-8");
      writeDocument(xml, total);
      xml.flush();
    } catch (XMLStreamException e) {
      // Not a failed write: the sink reports those as UncheckedIOException.
      throw new IllegalStateException(e);
    }
    out.put('\n');
  }

  private void writeDocument(XMLStreamWriter xml, @Nullable Score total) throws XMLStreamException {
    xml.writeStartDocument("UTF-8", "1.0");
    start(xml, 0, "testsuites");
    writeCounts(xml, "lcsdiff");
    start(xml, 1, "testsuite");
    writeCounts(xml, title);
    xml.writeAttribute("skipped", "0");
    writeProperties(xml, 2, total, rules.names());
    for (TestCase testCase : cases) {
      write(xml, testCase);
    }
    end(xml, 1);
    end(xml, 0);
  }

  private static void writeProperties(
      XMLStreamWriter xml, int depth, @Nullable Score total, List<String> ruleNames)
      throws XMLStreamException {
    if (total != null || !ruleNames.isEmpty()) {
      start(xml, depth, "properties");
      if (total != null) {
        writeProperty(xml, depth + 1, "similarity", total.percent());
      }
      // Some readers keep only one property of each name.
      for (int i = 0; i < ruleNames.size(); i++) {
        writeProperty(xml, depth + 1, "rule." + (i + 1), ruleNames.get(i));
      }
      end(xml, depth);
    }
  }

  private static void writeProperty(XMLStreamWriter xml, int depth, String name, String value)
      throws XMLStreamException {
    indent(xml, depth);
    xml.writeEmptyElement("property");
    xml.writeAttribute("name", name);
    xml.writeAttribute("value", wellFormed(value));
  }

  private void writeCounts(XMLStreamWriter xml, String name) throws XMLStreamException {
    xml.writeAttribute("name", wellFormed(name));
    xml.writeAttribute("tests", Integer.toString(cases.size()));
    xml.writeAttribute("failures", Integer.toString(count(FAILURE)));
    xml.writeAttribute("errors", Integer.toString(count(ERROR)));
    // Some readers need a time. A real one would make two reports of the same files differ.
    xml.writeAttribute("time", "0");
  }

  private int count(String element) {
    int count = 0;
    for (TestCase testCase : cases) {
      Problem problem = testCase.problem();
      count += problem != null && problem.element().equals(element) ? 1 : 0;
    }
    return count;
  }

  private void write(XMLStreamWriter xml, TestCase testCase) throws XMLStreamException {
    start(xml, 2, "testcase");
    xml.writeAttribute("classname", wellFormed(title));
    xml.writeAttribute("name", wellFormed(testCase.name()));
    xml.writeAttribute("time", "0");
    writeProperties(xml, 3, null, testCase.ownRules());
    Problem problem = testCase.problem();
    if (problem != null) {
      start(xml, 3, problem.element());
      xml.writeAttribute("type", problem.type());
      xml.writeAttribute("message", wellFormed(problem.message()));
      xml.writeCharacters(wellFormed(problem.details()));
      xml.writeEndElement();
    }
    if (!testCase.summary().isEmpty()) {
      start(xml, 3, "system-out");
      xml.writeCharacters(testCase.summary());
      xml.writeEndElement();
    }
    end(xml, 2);
  }

  private static void start(XMLStreamWriter xml, int depth, String element)
      throws XMLStreamException {
    indent(xml, depth);
    xml.writeStartElement(element);
  }

  private static void end(XMLStreamWriter xml, int depth) throws XMLStreamException {
    indent(xml, depth);
    xml.writeEndElement();
  }

  private static void indent(XMLStreamWriter xml, int depth) throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(depth));
  }

  /** Controls and stray bytes have their stand-ins by now. XML forbids two more characters. */
  private static String wellFormed(String text) {
    return text.replace("\uFFFE", "<U+FFFE>").replace("\uFFFF", "<U+FFFF>");
  }
}
