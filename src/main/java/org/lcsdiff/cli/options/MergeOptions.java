package org.lcsdiff.cli.options;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.render.template.MergeTemplates;
import org.lcsdiff.render.template.Template;
import org.lcsdiff.render.template.TemplateParser;
import org.lcsdiff.render.template.TemplateParser.Kind;
import org.lcsdiff.terminal.Environment;

/** What {@code -D} and the line and group formats mean, with GNU diff's defaults for the rest. */
public final class MergeOptions {
  private static final List<Option> LINE_FORMATS =
      List.of(Option.OLD_LINE_FORMAT, Option.NEW_LINE_FORMAT, Option.UNCHANGED_LINE_FORMAT);

  private final Map<Option, String> formats = new HashMap<>();
  private final @Nullable Locale locale;

  private MergeOptions(Arguments arguments, Environment environment) {
    locale = environment.numericLocale();
    for (Option option : arguments.inOrder) {
      String value = option.group == Option.Group.MERGE ? arguments.only(option) : null;
      if (value != null) {
        read(option, value);
      }
    }
  }

  public static MergeTemplates templates(Arguments arguments, Environment environment) {
    return new MergeOptions(arguments, environment).withDefaults();
  }

  private void read(Option option, String value) {
    if (option == Option.IFDEF) {
      String oldLines = "#ifndef " + value + "\n%<";
      String newLines = "%>#endif /* " + value + " */\n";
      set(Option.OLD_GROUP_FORMAT, oldLines + "#endif /* ! " + value + " */\n", option, value);
      set(Option.NEW_GROUP_FORMAT, "#ifdef " + value + "\n" + newLines, option, value);
      set(
          Option.CHANGED_GROUP_FORMAT,
          oldLines + "#else /* " + value + " */\n" + newLines,
          option,
          value);
      set(Option.UNCHANGED_GROUP_FORMAT, "%=", option, value);
    } else {
      for (Option target : option == Option.LINE_FORMAT ? LINE_FORMATS : List.of(option)) {
        set(target, value, option, value);
      }
    }
  }

  /** Sets a format on behalf of an option with a value. No later option may change it. */
  private void set(Option target, String format, Option given, String value) {
    String earlier = formats.put(target, format);
    if (earlier != null && !earlier.equals(format)) {
      throw Arguments.conflicting(given, value);
    }
  }

  private MergeTemplates withDefaults() {
    String changed = formats.get(Option.CHANGED_GROUP_FORMAT);
    String removed =
        formats.getOrDefault(Option.OLD_GROUP_FORMAT, changed == null ? "%<" : changed);
    String added = formats.getOrDefault(Option.NEW_GROUP_FORMAT, changed == null ? "%>" : changed);
    return new MergeTemplates(
        line(Option.OLD_LINE_FORMAT),
        line(Option.NEW_LINE_FORMAT),
        line(Option.UNCHANGED_LINE_FORMAT),
        group(removed),
        group(added),
        group(changed == null ? removed + added : changed),
        group(formats.getOrDefault(Option.UNCHANGED_GROUP_FORMAT, "%=")));
  }

  private Template line(Option option) {
    return TemplateParser.parse(formats.getOrDefault(option, "%l\n"), Kind.LINE, locale);
  }

  private Template group(String format) {
    return TemplateParser.parse(format, Kind.GROUP, locale);
  }
}
