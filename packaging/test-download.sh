#!/usr/bin/env bash
# Runs a download as a user would, outside the checkout: the Windows zip under Wine, or a Linux archive.
# Usage: packaging/test-download.sh target/downloads/gaudin-explorer-*-windows-x64.zip
# It leaves pictures of the window in target/test-download. Look at them.
set -euo pipefail
[[ $# -eq 1 && -f $1 ]] || { echo "Usage: $0 ARCHIVE" >&2; exit 2; }
archive=$(realpath "$1")
CDPATH='' cd "$(dirname "$0")/.."
# shellcheck source=packaging/assemble.sh
. packaging/assemble.sh
require Xvfb xvfb openbox openbox xdotool xdotool import imagemagick pdftotext poppler-utils unzip unzip
root=$PWD
pictures=$root/target/test-download/${archive##*/}
scratch=$(mktemp -d)
started=()
checks=0
export LC_ALL=C.UTF-8 HOME=$scratch XDG_CONFIG_HOME=$scratch/settings
unset JAVA_HOME GAUDIN_OPTS

finish() {
  [ -z "${WINEPREFIX:-}" ] || wineserver -k || true
  [ ${#started[@]} -eq 0 ] || kill "${started[@]}" 2>/dev/null || true
  wait
  rm -rf "$scratch"
}
unset WINEPREFIX
trap finish EXIT

# Takes what is claimed, and a command that succeeds if it is so.
check() {
  "${@:2}" || fail "not so: $1"
  checks=$((checks + 1))
  echo "ok: $1"
}

await() {
  local deadline=$((SECONDS + 240))
  until "$@"; do
    [ $SECONDS -lt $deadline ] || { picture timeout; fail "gave up waiting for: $*"; }
    sleep 1
  done
}

picture() { import -window root "$pictures/$1.png"; }
has_window() { xdotool search --onlyvisible --name "$1" >/dev/null; }
has_ended() { ! kill -0 "$1" 2>/dev/null; }

# The plots are drawn, and nothing in them has moved for a while.
is_at_rest() {
  local look=(import -window root -crop 1000x700+400+110 -format '%k %#' info:) before
  before=$("${look[@]}")
  sleep 4
  [ "${before% *}" -gt 500 ] && [ "$before" = "$("${look[@]}")" ]
}

start_display() {
  Xvfb -displayfd 3 -screen 0 1440x900x24 -nolisten tcp 3>display 2>/dev/null &
  started+=($!)
  await test -s display
  DISPLAY=:$(cat display)
  export DISPLAY
  openbox >/dev/null 2>&1 &
  started+=($!)
}

unpack() {
  local home="$scratch/Загрузки é"
  mkdir "$home"
  if [[ $archive == *.zip ]]; then
    require wine wine
    unzip -q "$archive" -d "$home"
    app=$(echo "$home"/*)
    # Wine would offer to fetch Mono and Gecko.
    export WINEPREFIX=$scratch/wine WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml='
    wineboot --init >/dev/null 2>&1
    gaudin=(wine "$app/gaudin.exe")
    # Wine's Direct3D on a display with no graphics card takes minutes.
    window=(env GAUDIN_OPTS=-Dprism.order=sw wine "$app/Gaudin Explorer.exe")
  else
    tar -xf "$archive" -C "$home"
    app=$(echo "$home"/*)
    gaudin=("$app/gaudin")
    window=("$app/gaudin")
  fi
}

test_commands() {
  local status=0
  "${gaudin[@]}" gap --levels picket:8 -g 1 >gap.csv
  check "the gap at L = 8 is 0.67440395" grep -q '^8,1.0,-0.67440395' gap.csv

  printf '0.7\r\n1.9\r\n2.6\r\n' >'уровни ω 能级.txt'
  "${gaudin[@]}" spectrum --levels-file 'уровни ω 能级.txt' -g 0.6 -o 'спектр.csv'
  "${gaudin[@]}" spectrum --levels 0.7,1.9,2.6 -g 0.6 >spectrum.csv
  check "a level file with a name beyond ASCII gives the same spectrum" cmp 'спектр.csv' spectrum.csv
  check "it agrees with dense matrices" "${gaudin[@]}" verify --levels 0.7,1.9,2.6 -g 0.6 -o verify.csv
  check "it is proved" "${gaudin[@]}" prove --levels 0.7,1.9,2.6 -g 0.6 -o proved.csv

  "${gaudin[@]}" figure spectrum --levels picket:4 -g 1 --title 'Спектр ω' -o 'рисунок.pdf'
  check "a PDF has its title as text" grep -q 'Спектр ω' <(pdftotext 'рисунок.pdf' -)
  pdftoppm -png -singlefile 'рисунок.pdf' "$pictures/pdf"

  "${gaudin[@]}" spectrum --levels 1,-2 -g 1 2>message || status=$?
  check "bad input exits with 2" test $status -eq 2
  check "and names its cause" grep -q 'Level 2' message
}

# The places are those of the first screen on this display.
test_window() {
  local x program
  "${window[@]}" >window.log 2>&1 &
  program=$!
  started+=("$program")
  await has_window 'Gaudin Explorer'
  await is_at_rest
  picture 1-opened

  xdotool mousemove 990 843 mousedown 1
  for x in 1000 1015 1030 1045 1060; do xdotool sleep 0.3 mousemove $x 843; done
  xdotool sleep 0.3 mouseup 1
  await is_at_rest
  picture 2-dragged

  xdotool mousemove 780 446 sleep 1 click 1
  await is_at_rest
  picture 3-clicked

  xdotool key ctrl+e
  await has_window '^Export'
  await is_at_rest
  xdotool key ctrl+a type --delay 100 exported.pdf
  await is_at_rest
  picture 4-export
  xdotool key Return
  await test -s exported.pdf
  pdfinfo -custom exported.pdf | tee "$pictures/exported.txt" >exported.txt
  check "the export has the coupling of the drag" grep -Eq -- '-g "?[2-4]\.?[0-9]*' exported.txt
  check "and the state of the click" grep -Eq -- '--label "?[012]{8}' exported.txt

  xdotool key alt+F4
  await has_ended "$program"
  check "the window closes cleanly" wait "$program"
}

# A figure holds the command that the window would copy for it.
test_copied_command() {
  # shellcheck disable=SC2016
  local title='$(echo a) & "b" %OS% ^ ω'
  "${gaudin[@]}" figure spectrum --levels 1,2 -g 1 --title "$title" -o again.pdf
  pdfinfo -custom again.pdf | sed -n 's/^Command: *\(.*\)/@\1\r/p' >again.cmd
  rm again.pdf
  WINEPATH=$(winepath -w "$app") wine cmd /c again.cmd
  check "a copied command keeps its title in the command prompt" grep -qF "$title" <(pdftotext again.pdf -)
}

# A checkout whose Maven only counts its calls, and copies the download's jar.
test_rebuilding() {
  local checkout="$scratch/a checkout"
  mkdir -p "$checkout"/{src/main/java,packaging}
  cp "$root"/{gaudin.cmd,pom.xml} "$checkout"
  cp -r "$root/packaging/jvm" "$checkout/packaging"
  cp -r "$app/runtime" "$app/lib/gaudin.jar" "$checkout"
  cd "$checkout"
  touch -d yesterday src/main/java/{A,B}.java pom.xml
  printf '@echo built>>builds\r\n@copy /Y gaudin.jar target >nul\r\n' >mvn.cmd
  check "gaudin.cmd builds at first" has_built 1
  check "and then no more" has_built 1
  touch src/main/java/A.java
  check "but after a change" has_built 2
  rm src/main/java/B.java
  check "and after a deletion" has_built 3
}

has_built() {
  JAVA_HOME=$(winepath -w runtime) wine cmd /c gaudin.cmd --version 2>/dev/null | grep -q "Gaudin Explorer" &&
    [ "$(wc -l <builds)" -eq "$1" ]
}

rm -rf "$pictures"
mkdir -p "$pictures"
cd "$scratch"
start_display
unpack
test_commands
test_window
if [[ $archive == *.zip ]]; then
  test_copied_command
  test_rebuilding
fi
echo "$checks passed, 0 failed"
