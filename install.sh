#!/bin/sh
# Builds lcsdiff and installs it under a prefix, or removes it from there.
set -eu
usage="usage: ./install.sh [--uninstall] [PREFIX]   (default: ~/.local)"

fail() {
  printf 'install.sh: %s\n' "$1" >&2
  exit 2
}

# Runs the action with each file of the checkout and its place under the prefix.
each_file() {
  "$1" target/lcsdiff.jar lib/lcsdiff/lcsdiff.jar 644
  "$1" lib/lcsdiff/setup.sh lib/lcsdiff/setup.sh 644
  "$1" bin/lcsdiff bin/lcsdiff 755
  "$1" target/THIRD-PARTY-NOTICES.txt share/doc/lcsdiff/THIRD-PARTY-NOTICES.txt 644
  "$1" man/lcsdiff.1 share/man/man1/lcsdiff.1 644
  "$1" completions/lcsdiff.bash share/bash-completion/completions/lcsdiff 644
  "$1" completions/_lcsdiff share/zsh/site-functions/_lcsdiff 644
}

# By renaming, so that a running lcsdiff keeps the file that it has open.
put() {
  target=$prefix/$2
  { mkdir -p "${target%/*}" && cp "$checkout/$1" "$target.new" && chmod "$3" "$target.new" &&
    mv -f "$target.new" "$target"; } 2>/dev/null || fail "cannot write $target"
}

remove() {
  rm -f "$prefix/$2" 2>/dev/null || fail "cannot remove $prefix/$2"
}

uninstall=false
prefix=""
for argument; do
  case $argument in
    --uninstall) uninstall=true ;;
    -h | --help) echo "$usage" && exit ;;
    -* | "") fail "$usage" ;;
    *) [ -z "$prefix" ] || fail "$usage"; prefix=$argument ;;
  esac
done
prefix=${prefix:-${HOME:?give a prefix}/.local}
case $prefix in /*) ;; *) prefix=$PWD/$prefix ;; esac
checkout=$(dirname "$0")

if $uninstall; then
  [ -e "$prefix/lib/lcsdiff" ] || fail "lcsdiff is not installed in $prefix"
  each_file remove
  rm -rf "$prefix/lib/lcsdiff"
  echo "Removed lcsdiff from $prefix"
  exit
fi

# With this, no call below leaves a process behind to make a start-up cache.
export CI=true
# In a checkout, the launcher builds what is out of date.
log=$("$checkout/bin/lcsdiff" --version 2>&1) || { printf '%s\n' "$log" >&2; exit 2; }
each_file put
version=$("$prefix/bin/lcsdiff" --version)
"$prefix/bin/lcsdiff" --make-cache || echo "It works without that cache, but starts more slowly." >&2
echo "Installed $version in $prefix"
case :$PATH: in *:"$prefix/bin":*) ;; *) echo "Add $prefix/bin to your PATH to use it." ;; esac
