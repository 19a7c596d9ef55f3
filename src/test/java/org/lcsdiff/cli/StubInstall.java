package org.lcsdiff.cli;

import org.lcsdiff.testing.Sandbox;

/** The launcher, installed in app/, with a script for Java that makes a cache at once. */
final class StubInstall {
  /**
   * A comparison prints the cache that it is given. Each start adds a line to ~/starts, and a
   * rehearsal runs ~/rehearsal if there is one.
   */
  private static final String JAVA =
      """
      #!/bin/bash
      echo >>~/starts
      for word; do
        case $word in -XX:SharedArchiveFile=* | -XX:AOTCache=*) cache=${word#*=} ;; esac
      done
      case $* in
        *describeJava*) echo "lcsdiff runs on Java ${RELEASE-17} UTF-8 $JAVA_HOME" ;;
        *cli.Rehearsal*) [ ! -e ~/rehearsal ] || . ~/rehearsal ;;
        *-Xshare:dump*) echo made >"$cache" ;;
        *AOTMode=create*) echo "${cache##*/}" >"$cache" ;;
        *cli.Main*) [ -z "$cache" ] && echo none || echo "$(<"$cache")" ;;
      esac
      """;

  private StubInstall() {}

  static Sandbox inNewSandbox() {
    Sandbox box = new Sandbox();
    box.write("jdk/bin/java", JAVA);
    box.write("app/lib/lcsdiff/lcsdiff.jar", "");
    box.variables.put("JAVA_HOME", box.path("jdk"));
    box.shell(
            """
            chmod +x jdk/bin/java; mkdir app/bin; cp "$PROJECT/bin/lcsdiff" app/bin
            cp "$PROJECT/lib/lcsdiff/setup.sh" app/lib/lcsdiff
            """)
        .expect(0);
    return box;
  }
}
