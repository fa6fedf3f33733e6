#!/usr/bin/env bash
# Builds a Debian package in target/package, which carries the JDK that builds it.
# DEBFULLNAME and DEBEMAIL name its maintainer.
set -euo pipefail
CDPATH='' cd "$(dirname "$0")/.."
# shellcheck source=packaging/assemble.sh
. packaging/assemble.sh
require dpkg-deb dpkg dpkg-shlibdeps dpkg-dev strip binutils unzip unzip

out=$PWD/target/package
tree=$out/debian/gaudin-explorer
app=$tree/usr/lib/gaudin-explorer
docs=$tree/usr/share/doc/gaudin-explorer
architecture=$(dpkg --print-architecture)
maintainer="${DEBFULLNAME:-Gaudin Explorer} <${DEBEMAIL:-gaudin-explorer@maintainer.invalid}>"
date=$(date -R -u -d "@${SOURCE_DATE_EPOCH:-$(date +%s)}")

rm -rf "$out"
compile
mkdir -p "$tree/DEBIAN" "$tree/usr/bin" "$docs" "$tree"/usr/share/{bash-completion/completions,man/man1}
add_program "$app"
add_runtime "$app"
add_manual "$docs"
install -m 755 gaudin "$app"
ln -s ../lib/gaudin-explorer/gaudin "$tree/usr/bin/gaudin"
install -m 755 packaging/debian/{postinst,prerm} "$tree/DEBIAN"
find "$app" -name '*.so' -exec strip --strip-unneeded {} + -exec chmod 644 {} +
strip --strip-unneeded "$app"/runtime/bin/* "$app"/runtime/lib/{jexec,jspawnhelper}

install -D -m 644 packaging/debian/gaudin-explorer.desktop "$tree/usr/share/applications/gaudin-explorer.desktop"
install -D -m 644 packaging/debian/gaudin-explorer.xml "$tree/usr/share/mime/packages/gaudin-explorer.xml"
install -D -m 644 assets/icon.png "$tree/usr/share/icons/hicolor/256x256/apps/gaudin-explorer.png"
install -D -m 644 assets/icon.svg "$tree/usr/share/icons/hicolor/scalable/apps/gaudin-explorer.svg"
"$app/runtime/bin/java" -jar "$app/lib/gaudin.jar" completion | sed '1{/^#!/d}' >"$tree/usr/share/bash-completion/completions/gaudin"
gzip -9n <packaging/debian/gaudin.1 >"$tree/usr/share/man/man1/gaudin.1.gz"

{
  cat LICENSE
  echo
  cat packaging/NOTICES.md
  echo
  echo "In this package those files are in /usr/share/doc/gaudin-explorer/packaging. See also"
  printf '/usr/share/common-licenses/%s\n' Apache-2.0 GPL-2 LGPL-3
} >"$docs/copyright"
printf 'gaudin-explorer (%s) unstable; urgency=medium\n\n  * Build from the sources.\n\n -- %s  %s\n' \
  "$version" "$maintainer" "$date" | gzip -9n >"$docs/changelog.gz"
chmod -R u+w,go-w,a+rX "$tree"

# What the runtime links to depends on the JDK and the distribution. JavaFX loads the rest late.
touch "$out/debian/control"
linked=$(cd "$out" && find "$app" -name '*.so' -exec dpkg-shlibdeps -O --warnings=0 --ignore-missing-info \
  -l"$app/runtime/lib" -l"$app/runtime/lib/server" {} + 2> >(grep -v "can.t extract name and version" >&2))
cat >"$tree/DEBIAN/control" <<CONTROL
Package: gaudin-explorer
Version: $version
Architecture: $architecture
Maintainer: $maintainer
Installed-Size: $(du -sk "$tree/usr" | cut -f 1)
Depends: ${linked#*=}, libgtk-3-0, libpango-1.0-0, libpangoft2-1.0-0, fontconfig, fonts-dejavu-core
Section: science
Priority: optional
Description: exact solver and explorer for the open XXZ Richardson-Gaudin model
 Shows every Liouvillian eigenvalue as the coupling changes, with its label,
 its conserved charges and its error, and exports figures. It has a window and
 a command line, and brings its own Java runtime.
CONTROL
(cd "$tree" && find usr -type f -exec md5sum {} + >DEBIAN/md5sums)

deb=gaudin-explorer_${version}_$architecture.deb
dpkg-deb --root-owner-group --build "$tree" "$out/$deb" >/dev/null
rm -rf "$out/debian"
echo "Debian package: target/package/$deb"
