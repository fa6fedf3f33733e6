#!/usr/bin/env bash
# Builds a download for each desktop in target/downloads, on Debian 12 with its JDK 17.
# Usage: packaging/downloads.sh [windows-x64] [macos-arm64] [macos-x64] [linux-x64] [linux-arm64]
# The JDKs of the other platforms are fetched once, into target/jdks.
set -euo pipefail
CDPATH='' cd "$(dirname "$0")/.."
# shellcheck source=packaging/assemble.sh
. packaging/assemble.sh
out=$PWD/target/downloads
jdks=$PWD/target/jdks
windows_jdk=17.0.15
mingw=x86_64-w64-mingw32

# Prints the jmods of Debian's JDK for an architecture. Lists of its own leave the system's apt alone.
debian_jmods() {
  local folder=$jdks/$1
  if [ ! -d "$folder" ]; then
    rm -rf "$folder.part"
    mkdir -p "$folder.part/lists/partial"
    (
      cd "$folder.part"
      apt=(apt-get -qq -o "APT::Architecture=$1" -o "APT::Architectures=$1" -o "APT::Sandbox::User=$(id -un)"
        -o "Dir::State::Lists=$PWD/lists" -o Dir::State::status=/dev/null -o "Dir::Cache=$PWD")
      "${apt[@]}" update && "${apt[@]}" download openjdk-17-jdk-headless && dpkg-deb -x ./*.deb .
    ) >&2 || fail "Debian's openjdk-17-jdk-headless for $1 could not be fetched."
    mv "$folder.part/usr/lib/jvm/java-17-openjdk-$1/jmods" "$folder"
    rm -rf "$folder.part"
  fi
  echo "$folder"
}

# Takes a folder, and the names that JavaFX and Debian give the processor.
linux() {
  local jmods
  jmods=$(debian_jmods "$3")
  add_program "$1" "$2"
  add_runtime "$1" "$jmods"
  install -m 755 gaudin "$1"
}

# Neither Debian nor conda-forge was found to have a runtime for macOS, so these use the user's Java.
macos() {
  add_program "$1" "$2"
  install -m 755 gaudin "$1"
  # The Finder runs a file with this ending in a terminal.
  ln -s gaudin "$1/Gaudin Explorer.command"
}

windows() {
  local jdk=$jdks/windows/Library/lib/jvm work=$out/launcher
  [ -f "$jdk/release" ] ||
    micromamba create -y -q -p "$jdks/windows" -c conda-forge --platform win-64 "openjdk=$windows_jdk" >/dev/null
  add_program "$1" win
  add_runtime "$1" "$jdk/jmods"

  mkdir -p "$work"
  cp packaging/windows/launcher.* assets/icon.png "$work"
  cp -r "$jdk/include" "$work"
  (
    cd "$work"
    icotool --create --output icon.ico --raw icon.png
    "$mingw-windres" -DVERSION="${version//./,},0" -DVERSION_TEXT="\\\"$version\\\"" launcher.rc resources.o
    gcc=("$mingw-gcc" -municode -Os -s -Wall -Wextra -Werror -Iinclude -Iinclude/win32 launcher.c resources.o)
    "${gcc[@]}" -DWINDOWED=0 -o "$1/gaudin.exe"
    "${gcc[@]}" -DWINDOWED=1 -mwindows -o "$1/Gaudin Explorer.exe"
  )
  rm -r "$work"
}

[ $# -gt 0 ] || set -- windows-x64 macos-arm64 macos-x64 linux-x64 linux-arm64
require mvn maven unzip unzip
for platform; do
  case $platform in
    windows-x64) require zip zip icotool icoutils "$mingw-gcc" gcc-mingw-w64-x86-64-win32 micromamba micromamba ;;
    linux-x64 | linux-arm64) require apt-get apt ;;
    macos-x64 | macos-arm64) continue ;;
    *) fail "'$platform' is none of windows-x64, macos-arm64, macos-x64, linux-x64 and linux-arm64." ;;
  esac
  [[ $("${tools}jlink" --version) == 17* ]] || fail "jlink must be of JDK 17, like the runtimes. Set JAVA_HOME to one."
done

compile
mkdir -p "$out"
for platform; do
  name=gaudin-explorer-$version-$platform
  folder=$out/$name
  rm -rf "$folder" "$out"/gaudin-explorer-*-"$platform".*
  case $platform in
    windows-x64) windows "$folder" ;;
    macos-arm64) macos "$folder" mac-aarch64 ;;
    macos-x64) macos "$folder" mac ;;
    linux-x64) linux "$folder" linux amd64 ;;
    linux-arm64) linux "$folder" linux-aarch64 arm64 ;;
  esac
  add_manual "$folder"
  if [ "$platform" = windows-x64 ]; then
    (cd "$out" && zip -qrX "$name.zip" "$name")
  else
    tar -C "$out" --owner=0 --group=0 -czf "$folder.tar.gz" "$name"
  fi
  rm -rf "$folder"
  ls "target/downloads/$name".*
done
(cd "$out" && sha256sum gaudin-explorer-* >SHA256SUMS)
