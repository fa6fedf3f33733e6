#!/usr/bin/env bash
# Builds a self-contained app image in target/package, and on Debian or Ubuntu a .deb as well.
# Both carry the JDK that builds them.
set -euo pipefail
cd "$(dirname "$0")/.."
tools=${JAVA_HOME:+$JAVA_HOME/bin/}
out=$PWD/target/package
input=$out/input

if command -v dpkg-deb >/dev/null; then
  for tool in fakeroot objcopy; do
    command -v $tool >/dev/null || { echo "Install the packages fakeroot and binutils first." >&2; exit 1; }
  done
fi

rm -rf "$out"
mvn -B -q -Dmaven.test.skip package dependency:copy-dependencies -DincludeScope=runtime -DoutputDirectory="$out/jars"
version=$("${tools}java" -jar target/gaudin.jar --version | sed 's/.* //')
mkdir -p "$input/licenses"
cp target/gaudin.jar packaging/NOTICES.md "$input"

cp src/main/resources/gaudin/figure/DejaVuSans-LICENSE.txt packaging/licenses/* "$input/licenses"
for licence in Apache-2.0 GPL-2 GPL-3 LGPL-3; do
  [ ! -f /usr/share/common-licenses/$licence ] || cp /usr/share/common-licenses/$licence "$input/licenses"
done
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
command -v dpkg-deb >/dev/null || exit 0

"${tools}jpackage" --type deb "${image[@]}" --app-image "$out/gaudin" --dest "$out/plain" \
  --linux-package-name gaudin-explorer --linux-app-category science

# jpackage has no way to ship files outside /opt, and it misses the libraries that are loaded late.
tree=$out/tree
dpkg-deb --raw-extract "$out"/plain/*.deb "$tree"
rm -f "$tree"/DEBIAN/{preinst,postinst,prerm,postrm}
sed -i -e 's/^Depends: *\(.*[^ ,]\)[ ,]*$/Depends: \1, libgtk-3-0, libxtst6, libpango-1.0-0, libpangoft2-1.0-0, fontconfig, fonts-dejavu-core/' \
  -e 's/, xdg-utils//; s/xdg-utils, //' -e 's/^Maintainer:.*/Maintainer: Gaudin Explorer/' "$tree/DEBIAN/control"
install -D -m 755 packaging/installed-launcher.sh "$tree/usr/bin/gaudin"
install -D -m 644 packaging/gaudin-explorer.desktop "$tree/usr/share/applications/gaudin-explorer.desktop"
install -D -m 644 assets/icon.png "$tree/usr/share/icons/hicolor/256x256/apps/gaudin-explorer.png"
install -D -m 644 assets/icon.svg "$tree/usr/share/icons/hicolor/scalable/apps/gaudin-explorer.svg"
docs=$tree/usr/share/doc/gaudin-explorer
mkdir -p "$docs/packaging" "$tree/usr/share/bash-completion/completions"
cp -r README.md docs assets "$docs"
cp -r "$input/NOTICES.md" "$input/licenses" packaging/spectrum.sbatch "$docs/packaging"
"${tools}java" -jar target/gaudin.jar completion >"$tree/usr/share/bash-completion/completions/gaudin"
deb=gaudin-explorer_${version}_$(dpkg --print-architecture).deb
dpkg-deb --root-owner-group --build "$tree" "$out/$deb" >/dev/null
rm -rf "$tree" "$input" "$out/plain" "$out/jars"
echo "Debian package: target/package/$deb"
