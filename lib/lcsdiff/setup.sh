# The part of bin/lcsdiff that most calls do not need: it tries Java, and makes the start-up cache.
# The ways in are prepare_call and make_cache.
#
# shellcheck shell=sh disable=SC2034,SC2154 # The variables are shared with the launcher.
# shellcheck disable=SC3013 # POSIX has had -ef since 2024.
# shellcheck disable=SC2046,SC2086 # Java's options, the limits and a row of ls are lists of words.

# Makes sure that Java will start, for a call that has no cache or has a reason for doubt.
prepare_call() {
  set -f
  gather_users_options
  heed_limits
  if [ -n "$cache" ]; then
    adapt_to_java
    # The user's options may rule the cache out. That is no fault of the cache, so Main is not told.
    cache=""
    starts "$share" $user || { share="" && starts $user; } || cannot_start
  else
    # The jar is our own, and checking its classes would take a tenth of the call.
    options="$options -XX:-BytecodeVerificationRemote"
    inspect_java $user
    [ -n "${CI-}" ] || ! are_roomy $limits || start_builder >/dev/null 2>&1 </dev/null
    adapt_to_java
  fi
}

# Java would announce the options that it finds in the environment, so they become arguments.
gather_users_options() {
  user="${JAVA_TOOL_OPTIONS-} ${JDK_JAVA_OPTIONS-} ${_JAVA_OPTIONS-}"
  case $user in
    *[\"\']*) user="" ;; # Only Java knows how to split these.
    *) unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS ;;
  esac
  user="$user ${LCSDIFF_JAVA_OPTS-}"
}

heed_limits() {
  limits=$(print_limits 2>/dev/null)
  set -- $limits
  are_roomy "$@" || doubt=true
  [ "${1-unlimited} ${2-unlimited}" != "unlimited unlimited" ] || return 0
  # Java's usual reservations alone would use up a limit on memory.
  export MALLOC_ARENA_MAX=1
  options="$options -XX:CompressedClassSpaceSize=16m -XX:ReservedCodeCacheSize=24m -XX:MarkStackSize=64k"
  # Java fits its heap to the limit on address space by itself, but not to that on data.
  [ "$2" = unlimited ] || options="$options -XX:ErgoHeapSizeLimit=$(($2 / 2))k"
}

# Whether Java gets as far as lcsdiff with these options. $answer has Main's line, or why not.
starts() {
  answer=$(describe_java "$@") && has_facts
}

describe_java() {
  "$java" $options "$@" -Dlcsdiff.describeJava=true -cp "$jar" org.lcsdiff.cli.Main
} 2>&1 </dev/null

has_facts() {
  case $answer in *"lcsdiff runs on Java "*) ;; *) return 1 ;; esac
}

# Sets $release, $encoding, $java_home and $wrapped. If all is well, Java starts once for that.
inspect_java() {
  encoding=""
  if ! { answer=$({ export LC_ALL=C.UTF-8; } 2>/dev/null; describe_java "$@") && has_facts; }; then
    # Where that locale is missing, the path of the jar may need the user's.
    starts "$@" || { require_java_17; cannot_start; }
    encoding=unknown
  fi
  facts=${answer#*lcsdiff runs on Java }
  facts=${facts%%"$newline"*}
  set -- $facts
  release=$1 encoding=${encoding:-$2} java_home=${facts#* * } wrapped=""
  [ "$java" -ef "$java_home/bin/java" ] || wrapped=yes
}

require_java_17() {
  version=$({ "$java" $options -version; } 2>&1 </dev/null) || { answer=${answer:-$version}; cannot_start; }
  version=${version#* version \"}
  release=${version%%[!0-9]*}
  [ "${release:-17}" -ge 17 ] || fail "Java 17 or later is needed, but $java is version ${version%%\"*}"
}

cannot_start() {
  fail "Java cannot start ($java): $(printf %s "${answer:-it gives no reason}" | head -n 2 | tr '\n' ' ')"
}

# Has `lcsdiff --make-cache` run in the background, where nothing waits for it or signals it.
start_builder() (
  [ -e /dev/fd/0 ] && choose_folder && claim_turn || exit
  trap '' HUP INT QUIT TSTP TTIN TTOU
  # A directory in use cannot be unmounted. But a script in Java's place may choose a Java by it.
  case $wrapped$java:$user_cache in /*:/*) cd / || exit ;; esac

  # The pause leaves the call its cores, even in a container whose quota takes no heed of nice.
  # shellcheck disable=SC2016 # These are scripts for other shells.
  builder='sleep 1; exec /bin/sh "$0" --make-cache' detach='
    for fd in /dev/fd/*; do [ "${fd##*/}" -le 2 ] || eval "exec ${fd##*/}>&-" || exit; done
    "$@" &'
  if command -v setsid; then
    # Linux may share the cores out by session, and heed nice only within one.
    set -- setsid nice -n 19 /bin/sh -c "echo 19 >/proc/self/autogroup; $builder" "$self"
  else
    set -- nice -n 19 /bin/sh -c "$builder" "$self"
  fi
  # Dash cannot close a descriptor above 9. If it meets one, it ends there, and starts nothing.
  if command -v bash; then exec bash -p -c "$detach" bash "$@"; else exec /bin/sh -c "$detach" sh "$@"; fi
)

# Sets $folder to the first folder of entries that can be written and trusted.
choose_folder() {
  umask go-w
  [ -d "${HOME-}" ] || [ -n "$named_cache" ] || user_cache=$near_cache
  for folder in "$near_cache" "$user_cache"; do
    { [ -d "$folder" ] || mkdir -p "$folder"; } && [ -w "$folder" ] && is_trusted "$folder" &&
      folder=$trusted && return
  done 2>/dev/null
  return 1
}

# Time is cut into turns of ten minutes. Whoever creates the files of this turn and of the next may
# build for this jar and Java. They are never given back, so a build that failed or was killed is
# tried again when both are over, and there is no lock to go stale.
claim_turn() {
  turn=$(($(date +%s) / 600))
  # The jar's inode, size and time.
  set -- $(LC_ALL=C TZ=UTC0 ls -Llni "$jar")
  pair=$(echo "$1 $6 $9 $facts" | cksum)
  (set -C && true >"$folder/turn.$turn.${pair%% *}" && true >"$folder/turn.$((turn + 1)).${pair%% *}")
} 2>/dev/null

# This is `lcsdiff --make-cache`. The cache serves all later calls, so it has none of the user's options.
make_cache() {
  unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
  heed_limits
  inspect_java
  adapt_to_java
  if [ -n "$cache" ]; then
    accepts_caches_in "${cache%/*}" && exit 0
    rm -rf "${cache%/*}" 2>/dev/null
  fi
  choose_folder || fail "no folder for the start-up cache is writable and safe from others: $near_cache, $user_cache"
  claim_turn
  tidy_folder 2>/dev/null
  # The entry gets its name when it is whole, so no call sees half of it.
  work=$(mktemp -d "$folder/turn.$turn.XXXXXX" 2>/dev/null) || fail "cannot write in $folder"
  trap 'rm -rf "$work"' EXIT
  trap 'exit 2' HUP INT QUIT TERM
  { fill_entry && { find_cache || mv "$work" "$folder/java$release.${work##*.}"; } && find_cache; } \
    >/dev/null 2>&1 </dev/null || fail "cannot make a start-up cache with $java in $folder"
  exit 0
}

# Removes the entries that no call would use, and what is left of earlier turns.
tidy_folder() {
  for other in "$folder"/*; do
    case ${other##*/} in
      turn.*) its=${other##*/turn.} && [ "${its%.*}" -ge $((turn - 1)) ] ;;
      *) [ ! -L "$other/jar" ] || { is_current "$other" && is_trusted "$other"; } ;;
    esac || rm -rf "$other"
  done
}

fill_entry() {
  watch jar "$jar"
  [ -L "$work/jar" ] || return # Git for Windows makes copies for links, and no copy would ever match.
  watch java "$java"
  for part in "$java_home/lib" "$java_home/lib/modules" "$java_home/lib/jvm.cfg" "$java_home"/lib/*/libjvm.*; do
    watch "${part##*/}" "$part"
  done
  # This answers without starting the virtual machine.
  [ -z "$wrapped" ] || wrapped=$("$java" -fullversion 2>&1 | tail -n 1)
  printf '%s\n' "$release $encoding $wrapped" >"$work/facts" || return

  if [ "$release" -lt 25 ]; then
    rehearse all "-XX:DumpLoadedClassList=$work/scratch/classes" &&
      dump classes.jsa -XX:SharedArchiveFile -Xmx256m -XX:+UseG1GC -Xshare:dump "-XX:SharedClassListFile=$work/scratch/classes"
  else
    for calls in plain rich; do
      rehearse $calls -XX:AOTMode=record "-XX:AOTConfiguration=$work/scratch/classes" &&
        dump $calls.aot -XX:AOTCache -XX:AOTMode=create "-XX:AOTConfiguration=$work/scratch/classes" || return
    done
  fi && accepts_caches_in "$work" && chmod -R a+rX "$work"
}

watch() {
  case $2 in /*) ln -s "$2" "$work/$1" ;; *) ln -s "$PWD/$2" "$work/$1" ;; esac
  touch -r "$2" "$work/$1-time" || rm "$work/$1"
}

# The arguments are the extent of the rehearsal, and the options that record its classes.
rehearse() {
  extent=$1
  shift
  mkdir "$work/scratch" &&
    "$java" $options "$@" -Dlcsdiff.terminal=: -cp "$jar" org.lcsdiff.cli.Rehearsal "$work/scratch" "$extent"
}

# The arguments are the cache's file, the option that names it, and the options that write it.
dump() {
  made=$work/$1 option=$2
  shift 2
  "$java" $options "$@" "$option=$made" -cp "$jar" && rm -r "$work/scratch" &&
    touch -r "$jar" "$made" "$made-time" && [ -s "$made" ]
}

accepts_caches_in() {
  if [ "$release" -lt 25 ]; then
    starts -Xshare:on "-XX:SharedArchiveFile=$1/classes.jsa"
  else
    starts -XX:AOTMode=on "-XX:AOTCache=$1/plain.aot" && starts -XX:AOTMode=on "-XX:AOTCache=$1/rich.aot"
  fi
}
