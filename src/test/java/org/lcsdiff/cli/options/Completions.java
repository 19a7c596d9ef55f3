package org.lcsdiff.cli.options;

import java.util.ArrayList;
import java.util.List;

/** Writes the completion scripts. */
final class Completions {
  private static final String NOTICE =
      "# Made from the table of options by `mvn test -Dgolden.update`.\n";

  private Completions() {}

  static String bash() {
    List<String> names = new ArrayList<>();
    StringBuilder cases = new StringBuilder();
    for (Option option : Option.values()) {
      names.addAll(option.names());
      if (!option.choices().isEmpty()) {
        String guard = option.valueIsOptional ? "[[ $joined ]] && " : "";
        cases.append(
            "    "
                + option.longName
                + ") "
                + guard
                + "words='"
                + String.join(" ", option.choices())
                + "' ;;\n");
      }
    }
    return NOTICE
        + """
        _lcsdiff() {
          local word=${COMP_WORDS[COMP_CWORD]} option=${COMP_WORDS[COMP_CWORD - 1]} joined='' words=''
          # Bash makes a word of the "=" in --name=value.
          if [[ $word == = ]]; then
            word='' joined=yes
          elif [[ $option == = ]]; then
            option=${COMP_WORDS[COMP_CWORD - 2]} joined=yes
          fi
          case $option in
        %s  esac
          if [[ -z $words && $word == -* ]]; then
            words='%s'
          fi
          COMPREPLY=()
          while IFS= read -r word; do COMPREPLY+=("$word"); done < <(compgen -W "$words" -- "$word")
        }
        complete -o default -F _lcsdiff lcsdiff
        """
            .formatted(cases, String.join(" ", names).replaceAll("(.{60,}?) ", "$1\n      "));
  }

  static String zsh() {
    StringBuilder script =
        new StringBuilder("#compdef lcsdiff\n" + NOTICE + "_arguments -s -S \\\n");
    for (Option option : Option.values()) {
      String action =
          option.valueName.equals("FILE")
              ? "_files"
              : option.choices().isEmpty() ? " " : "(" + String.join(" ", option.choices()) + ")";
      for (String name : option.names()) {
        boolean isLong = name.startsWith("--");
        boolean optional = option.valueIsOptional && (isLong || !option.shortNameNeedsValue());
        String form =
            !option.takesValue() ? "" : optional ? (isLong ? "=-" : "-") : isLong ? "=" : "+";
        String value =
            option.takesValue() ? (optional ? "::" : ":") + option.valueName + ":" + action : "";
        script.append(
            "  '*"
                + name
                + form
                + "["
                + option.description.replace(":", "\\:").replace("'", "'\\''")
                + "]"
                + value
                + "' \\\n");
      }
    }
    return script.append("  '*:file:_files'\n").toString();
  }
}
