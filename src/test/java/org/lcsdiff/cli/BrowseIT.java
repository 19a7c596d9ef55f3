package org.lcsdiff.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcsdiff.testing.Programs;
import org.lcsdiff.testing.Sandbox;

/** The reader in a real terminal, that of a tmux of the test's own. */
class BrowseIT {
  /** Each step waits for what it needs. Only the sandbox's patience ends a wait that is in vain. */
  private static final String START =
      """
      set -e
      t() { tmux -u -S "$HOME/socket" -f /dev/null "$@"; }
      trap 't kill-server' EXIT
      keys() { t send-keys "$@"; }
      shows() { until t capture-pane -p | grep -q -e "$1"; do sleep 0.05; done; }
      reader() { cat "$HOME/pid"; }
      # The shell is back on the first screen, with a cursor and the modes that it had.
      restored() {
        until [ "$(t display -p '#{alternate_on}#{cursor_flag}#{wrap_flag}')" = 011 ]; do sleep 0.05; done
        rm -f "$HOME/after"; keys 'stty -g >~/now; mv ~/now ~/after' Enter
        until [ -e "$HOME/after" ]; do sleep 0.05; done
        cmp "$HOME/before" "$HOME/after"
      }
      mkdir tmp work; export TMPDIR=$HOME/tmp PS1='$ '
      printf '#!/bin/sh\\necho $$ >"$HOME/pid"; exec lcsdiff --browse --theme=dark "$@"\\n' >browse
      chmod +x browse; cd work
      git init -q; git config user.name test; git config user.email test@example.org
      git config core.pager '~/browse --patch'
      seq 100 | sed 's/^/line /' >a; echo one >b; git add .; git commit -qm First
      sed -i 's/0$/0 changed/' a; echo two >b
      t new-session -d -x 80 -y 12 'sh -i'
      keys 'stty -g >~/before; echo "is "ready' Enter; shows 'is ready'
      """;

  private final Sandbox box = new Sandbox();

  @BeforeEach
  void requireTmux() {
    Programs.require("tmux", "git", "cmp");
  }

  private String inTmux(String steps) {
    return box.shell(START + steps).expect(0).out();
  }

  @Test
  void asGitsPagerItIsResizedSuspendedAndLeft() {
    inTmux(
        """
        keys 'git diff' Enter; shows 'file 1 of 2 . line 7'
        keys ']' + ']'; shows 'line 37'
        t resize-window -x 170 -y 12; shows ' M b .*│'; shows 'line 37'
        keys C-z; shows Stopped; restored
        keys fg Enter; shows 'line 37'
        keys '}'; shows 'file 2 of 2'
        keys q; restored
        """);
  }

  @ParameterizedTest
  @ValueSource(strings = {"TERM", "HUP"})
  void aSignalRestoresTheTerminalAndLeavesNoFile(String signal) {
    String steps =
        """
        keys 'seq 900000 | ~/browse --patch; echo "status $?"' Enter; shows 'h for help'
        keys G; shows 900000
        kill -s %s "$(reader)"; shows 'status 1[0-9][0-9]'; restored
        ls -A "$TMPDIR"
        """;
    assertEquals("", inTmux(steps.formatted(signal)));
  }

  @Test
  void controlCStopsTheSeekingAndSparesTheWriter() {
    inTmux(
        """
        mkfifo ~/gate
        keys '{ seq 40; cat ~/gate; } | ~/browse --patch' Enter; shows 'h for help'
        keys G; shows Seeking
        keys C-c; shows '^ *h for help'
        echo 'the writer lives' >~/gate
        keys G; shows 'the writer lives'
        keys q; restored
        """);
  }

  @Test
  void whatFitsIsPrintedAndErrorsComeAfterTheReader() {
    inTmux(
        """
        keys 'git diff b; echo "status $?"' Enter; shows 'status 0'; shows '+ two'; restored
        mkdir old new; cp a old; echo other >new/a; ln -s nowhere old/gone; touch new/gone
        keys 'clear; ~/browse -r old new; echo "status $?"' Enter; shows 'file 1 of 1'
        shows 'errors, shown on quit'
        keys q; shows 'status 2'; shows 'lcsdiff: old/gone'
        """);
  }

  @Test
  void aSlowWriterOfLittleIsPrintedInTheEnd() {
    inTmux(
        """
        mkfifo ~/gate
        keys '{ echo first; cat ~/gate; } | ~/browse --patch; echo "status $?"' Enter
        shows 'h for help'; echo second >~/gate
        shows 'status 0'; shows ^first; shows ^second; restored
        """);
  }

  @Test
  void theEditorGetsTheTerminalAndGivesItBack() {
    String steps =
        """
        git config core.editor 'f() { echo editing; read -r typed; echo "$typed $*" >~/edited; }; f'
        keys 'git diff' Enter; shows 'file 1 of 2'
        keys ']' e; shows editing
        keys hello Enter; shows 'file 1 of 2'
        sed "s|$(pwd -P)||" ~/edited
        """;
    assertEquals("hello +17 /a\n", inTmux(steps));
  }

  @Test
  void withoutAKeyboardTheViewIsPrinted() {
    inTmux(
        "keys 'setsid -w ~/browse a b; echo \"status $?\"' Enter; shows 'status 1'; shows '100 changed'");
  }

  @Test
  void callsWithoutTheFlagLoadNoneOfIt() {
    String script =
        """
        echo a >a; echo b >b
        java=$JAVA_HOME/bin/java jar=$PROJECT/target/lcsdiff.jar
        "$java" -Xlog:class+load -Dlcsdiff.terminal=1:80 -jar "$jar" -y a b |
          grep -oE 'lcsdiff[.](browse|terminal[.]fullscreen|cli[.]Command )'
        """;
    assertEquals("lcsdiff.cli.Command \n", box.shell(script).out());
  }

  @Test
  void aDumbTerminalGetsThePager() {
    inTmux(
        """
        keys 'TERM=dumb LCSDIFF_PAGER="sed s/^/paged:/" git diff' Enter; shows 'paged:.*two'
        """);
  }
}
