# The part of bin/lcsdiff that only a checkout has: it builds the jar when the sources are newer.
#
# shellcheck shell=sh disable=SC3013,SC2154 # The variables are the launcher's.

has_newer_file() {
  for source in "$1"/*; do
    [ "$source" -nt "$jar" ] && return
    case $source in *.java) ;; *) [ -d "$source" ] && has_newer_file "$source" && return ;; esac
  done
  return 1
}

is_built() {
  [ -f "$jar" ] && ! [ "$home/pom.xml" -nt "$jar" ] && ! has_newer_file "$home/src/main"
}

build() {
  # shellcheck source=lib/lcsdiff/setup.sh
  . "$setup"
  require_java_17
  command -v mvn >/dev/null || fail "Maven (mvn) is needed to build lcsdiff; install it"
  mkdir -p "$home/target" 2>/dev/null
  [ -w "$home/target" ] || fail "cannot build: $home/target is not writable"
  # Parallel first calls take turns. The lock is a link to its owner's process number.
  until ln -s $$ "$lock" 2>/dev/null; do
    owner=$(readlink "$lock") || [ -w "$home/target" ] || fail "cannot create $lock"
    [ -z "$owner" ] || kill -0 "$owner" 2>/dev/null || rm -f "$lock"
    sleep 1
  done
  if ! is_built; then
    echo "lcsdiff: building, which is needed only when the sources change" >&2
    log=$(cd -P "$home" && mvn -B -q -Dmaven.test.skip=true -Dpackages.skip=true package 2>&1 </dev/null) || {
      rm -f "$lock"
      printf '%s\n' "$log" >&2
      fail "the build failed"
    }
    touch "$jar"
  fi
  rm -f "$lock"
}

jar=$home/target/lcsdiff.jar
lock=$home/target/building
if [ -L "$lock" ] || ! is_built; then build; fi
