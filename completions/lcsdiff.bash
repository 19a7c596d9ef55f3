# Made from the table of options by `mvn test -Dgolden.update`.
_lcsdiff() {
  local word=${COMP_WORDS[COMP_CWORD]} option=${COMP_WORDS[COMP_CWORD - 1]} joined='' words=''
  # Bash makes a word of the "=" in --name=value.
  if [[ $word == = ]]; then
    word='' joined=yes
  elif [[ $option == = ]]; then
    option=${COMP_WORDS[COMP_CWORD - 2]} joined=yes
  fi
  case $option in
    --layout) words='split inline auto' ;;
    --color) [[ $joined ]] && words='auto always never' ;;
    --theme) words='default dark light colorblind' ;;
    --paging) words='auto always never' ;;
    --syntax) words='actionscript assembly awk batch c clojure cmake cpp csharp css d dart dockerfile elixir elm erlang fortran fsharp go graphql groovy haskell html ini java javascript json julia kotlin latex less lisp lua makefile markdown meson nim nix ocaml pascal perl php powershell properties protobuf python r ruby rust scala shell solidity sql swift tcl terraform toml tsx typescript verilog vhdl visualbasic xml yaml zig' ;;
    --by-value) [[ $joined ]] && words='json yaml csv' ;;
    --gate) words='file total' ;;
    --unit) words='line word char' ;;
  esac
  if [[ -z $words && $word == -* ]]; then
    words='-u -U --unified -y --side-by-side --layout --browse --word-diff
      -c -C --context --normal --stat -q --brief -s --report-identical-files
      --patch --hunks-only --color-only --color --theme --paging -W
      --width --full --collapse --links --style --suppress-common-lines
      --left-column --syntax --no-syntax --no-moved --moved -p --show-c-function
      -F --show-function-line -L --label --tabsize -t --expand-tabs
      -T --initial-tab --suppress-blank-empty -i --ignore-case -b --ignore-space-change
      -w --ignore-all-space -Z --ignore-trailing-space -E --ignore-tab-expansion
      -B --ignore-blank-lines --ignore-formatting -I --ignore-matching-lines
      --mask --rel-tolerance --abs-tolerance --exact-integers --by-value
      --key --omit --any-order --sort-keys --sort-lines --ignore-punctuation
      --strip-trailing-cr -r --recursive -N --new-file -P --unidirectional-new-file
      -M --find-renames -x --exclude -X --exclude-from --exclude-path
      --gitignore --no-dereference -S --starting-file --ignore-file-name-case
      --no-ignore-file-name-case --from-file --to-file --similarity
      --min-similarity --max-similarity --gate --rules --unit --json
      --html --junit --markdown --lcs --lcs-length --all-lcs --limit
      --substring --table --strings -a --text --encoding -d --minimal
      --patience --indent-heuristic -h --help -v --version -D --ifdef
      --line-format --old-line-format --new-line-format --unchanged-line-format
      --changed-group-format --old-group-format --new-group-format
      --unchanged-group-format -H --speed-large-files --horizon-lines
      --binary'
  fi
  COMPREPLY=()
  while IFS= read -r word; do COMPREPLY+=("$word"); done < <(compgen -W "$words" -- "$word")
}
complete -o default -F _lcsdiff lcsdiff
