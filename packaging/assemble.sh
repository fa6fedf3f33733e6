# shellcheck shell=bash
# The steps that downloads.sh and package.sh share. They run in the root of the checkout.
umask 022
tools=${JAVA_HOME:+$JAVA_HOME/bin/}
jars=$PWD/target/bundled-jars
# shellcheck disable=SC2034
version=$(sed -n 's|^  <version>\(.*\)</version>$|\1|p' pom.xml)

fail() { printf '%s: %s\n' "${0##*/}" "$*" >&2; exit 1; }

# Takes pairs of a command and the package that holds it.
require() {
  local missing=()
  while [ $# -gt 0 ]; do
    command -v "$1" >/dev/null || missing+=("$2")
    shift 2
  done
  [ ${#missing[@]} -eq 0 ] || fail "install ${missing[*]} first."
}

compile() {
  rm -rf "$jars"
  mvn -B -q compile dependency:copy-dependencies -DincludeScope=runtime -DoutputDirectory="$jars"
}

# Takes a folder, and JavaFX's name for a platform other than this one.
add_program() {
  mkdir -p "$1/lib"
  mvn -B -q ${2:+"-Djavafx.platform=$2"} -Dgaudin.jar="$1/lib/gaudin.jar" jar:jar shade:shade@default
  cp packaging/jvm/*.options "$1/lib"
}

# Takes a folder, and the jmods of a JDK other than this one.
add_runtime() {
  "${tools}jlink" ${2:+--module-path "$2"} --output "$1/runtime" \
    --add-modules java.base,java.desktop,java.logging,jdk.unsupported \
    --strip-java-debug-attributes --no-man-pages --no-header-files
}

# The folders keep their names, so that the manual's links and examples hold.
add_manual() {
  local licenses=$1/packaging/licenses jar entry
  mkdir -p "$licenses"
  cp -r README.md LICENSE CITATION.cff docs assets "$1"
  cp packaging/{NOTICES.md,spectrum.sbatch} "$1/packaging"
  cp src/main/resources/gaudin/figure/*-LICENSE.txt packaging/licenses/* "$licenses"
  for jar in "$jars"/*.jar; do
    for entry in $(unzip -Z1 "$jar" | grep -E '^META-INF/[^/]*(LICENSE|NOTICE)'); do
      unzip -p "$jar" "$entry" >"$licenses/$(basename "$jar" .jar)-$(basename "$entry")"
    done
  done
}
