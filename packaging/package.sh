#!/usr/bin/env bash
# Builds a self-contained app image in target/package, and on Debian or Ubuntu a .deb as well.
# Both carry the JDK that builds them.
set -euo pipefail
CDPATH='' cd "$(dirname "$0")/.."
tools=${JAVA_HOME:+$JAVA_HOME/bin/}
out=$PWD/target/package
input=$out/input

if command -v dpkg-deb >/dev/null; then
  for tool in dpkg-shlibdeps objcopy; do
    command -v $tool >/dev/null || { echo "Install the packages dpkg-dev and binutils first." >&2; exit 1; }
  done
fi

rm -rf "$out"
mvn -B -q -Dmaven.test.skip package dependency:copy-dependencies -DincludeScope=runtime -DoutputDirectory="$out/jars"
version=$("${tools}java" -jar target/gaudin.jar --version | sed 's/.* //')
mkdir -p "$input/licenses"
cp target/gaudin.jar LICENSE packaging/NOTICES.md "$input"

cp src/main/resources/gaudin/figure/DejaVuSans-LICENSE.txt packaging/licenses/* "$input/licenses"
for jar in "$out"/jars/*.jar; do
  for entry in $("${tools}jar" tf "$jar" | grep -E '^META-INF/[^/]*(LICENSE|NOTICE)'); do
    (cd "$out/jars" && "${tools}jar" xf "$jar" "$entry")
    mv "$out/jars/$entry" "$input/licenses/$(basename "$jar" .jar)-$(basename "$entry")"
  done
done

# JavaFX 21 draws shapes with sun.misc.Unsafe, which newer JDKs warn about.
quiet=--sun-misc-unsafe-memory-access=allow
"${tools}java" $quiet -version 2>/dev/null || quiet=-Dfile.encoding=UTF-8
echo "$quiet" >"$input/java-options"

image=(--name gaudin --app-version "$version" --dest "$out" --vendor "Gaudin Explorer"
  --description "Exact solver and explorer for the open XXZ Richardson-Gaudin model")
[ "$(uname)" != Linux ] || image+=(--icon assets/icon.png)
"${tools}jpackage" --type app-image "${image[@]}" --input "$input" --main-jar gaudin.jar --java-options "$quiet" \
  --add-modules java.base,java.desktop,java.logging,jdk.unsupported \
  --jlink-options "--strip-debug --no-man-pages --no-header-files"
echo "App image: target/package/gaudin"
! command -v dpkg-deb >/dev/null || packaging/debian/build.sh "$out/gaudin" "$version"
rm -rf "$input" "$out/jars"
