package org.lcsdiff.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcsdiff.testing.Sandbox;

/** The launcher gives Java a start-up cache only if it is as hard to change as the jar. */
class CacheTrustIT {
  private static final String NEAR = "app/lib/lcsdiff/cache";
  private static final String USERS = "home/cache/lcsdiff";

  private final Sandbox box = StubInstall.inNewSandbox();

  CacheTrustIT() {
    box.variables.put("XDG_CACHE_HOME", box.path("home/cache"));
  }

  /** Has a cache made in the folder, and then swaps its contents as an intruder would. */
  private void plantIn(String folder) {
    String script =
        """
        [ $1 = %s ] || : >%1$s
        umask 0; app/bin/lcsdiff --make-cache; app/bin/lcsdiff a b
        cache=$(echo $1/*/classes.jsa); echo planted >$cache; touch -r app/lib/*/*.jar $cache
        app/bin/lcsdiff a b
        """;
    box.shell(script.formatted(NEAR), folder).expect(0, "made\nplanted\n");
  }

  /** What a call is given after the change, and another, in bash, after a request for a cache. */
  private String loadedAfter(String change) {
    String calls = "sh $run a b; sh $run --make-cache; bash $run a b";
    return box.shell(change + " || exit; run=app/bin/lcsdiff; " + calls)
        .expect(0)
        .out()
        .replace('\n', ' ')
        .strip();
  }

  private void assumeRoot() {
    assumeTrue(box.shell("id -u").out().equals("0\n"), "only root can give files away");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/*/classes.jsa", "/*/facts", "/*", ""})
  void aCacheThatAnyoneCanChangeIsReplaced(String part) {
    plantIn(NEAR);
    assertEquals("none made", loadedAfter("chmod o+w " + NEAR + part));
  }

  @ParameterizedTest
  @ValueSource(strings = {USERS, "home/cache", "home"})
  void aFolderThatAnyoneCanChangeIsNotUsed(String folder) {
    plantIn(USERS);
    assertEquals("none none", loadedAfter("chmod o+w " + folder));
  }

  @Test
  void aStickyFolderMayLeadToACacheButNotHoldIt() {
    plantIn(USERS);
    assertEquals("planted planted", loadedAfter("chmod 1777 home"));
    assertEquals("none made", loadedAfter("chmod 1777 " + USERS + "/*"));
  }

  @Test
  void whoeverCanReplaceTheJarMayReplaceTheCache() {
    plantIn(NEAR);
    assertEquals("planted planted", loadedAfter("chmod 777 app app/lib/lcsdiff"));
  }

  @Test
  void linksAreJudgedByWhereTheyLead() {
    plantIn(USERS);
    String move = "mkdir -m 755 'far away'; mv home/cache far*; ln -s '../far away/cache' home";
    assertEquals("planted planted", loadedAfter(move));
    assertEquals("none none", loadedAfter("chmod o+w far*"));
    String link = "c=$(echo " + USERS + "/*/classes.jsa); mv $c moved; ln -s $PWD/moved $c";
    assertEquals("none made", loadedAfter("chmod o-w far*; " + link));
  }

  @ParameterizedTest
  @ValueSource(strings = {"/*/classes.jsa", "/*", ""})
  void aCacheMayBelongToTheJarsOwnerButToNoStranger(String part) {
    assumeRoot();
    plantIn(NEAR);
    assertEquals("planted planted", loadedAfter("chown 4242 app/lib/*/*.jar " + NEAR + part));
    assertEquals("none made", loadedAfter("chown 0 app/lib/*/*.jar"));
  }

  @Test
  void onlyTheUsersOwnGroupMayWrite() {
    assumeRoot();
    plantIn(USERS);
    assertEquals("planted planted", loadedAfter("chmod g+w home"));
    assertEquals("none none", loadedAfter("chgrp 4242 home"));
  }
}
