/** The shortest diff of two texts or lists. Start at {@link org.lcsdiff.LcsDiff}. */
@SuppressWarnings("requires-automatic") // Only the command uses these, and never as modules.
module org.lcsdiff {
  exports org.lcsdiff;

  requires static com.fasterxml.jackson.core;
  requires static com.github.albfernandez.juniversalchardet;
  requires static de.siegmar.fastcsv;
  requires static info.picocli;
  requires static java.desktop;
  requires static java.xml;
  requires static org.fife.RSyntaxTextArea;
  requires static org.fusesource.jansi;
  requires static org.jline.terminal;
  requires static org.jspecify;
  requires static org.snakeyaml.engine;
}
