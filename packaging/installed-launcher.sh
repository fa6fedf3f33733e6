#!/bin/sh
# The gaudin command of the Debian package. GAUDIN_OPTS holds extra options for Java, such as -Xmx8g.
app=/usr/lib/gaudin-explorer

# In the C locale Java would garble titles and file names that are not ASCII. It falls back to C if
# any locale that is named is not installed, and 'locale' then complains.
case $(locale charmap 2>&1) in ANSI* | *ASCII | *' '*) export LC_ALL=C.UTF-8 ;; esac
# A spectrum is often over before the JIT has finished. Less inlining, and no second compilation
# of running loops, let it finish sooner.
[ "${1:-}" != spectrum ] || GAUDIN_OPTS="-XX:InlineSmallCode=600 -XX:FreqInlineSize=50 -XX:-UseOnStackReplacement ${GAUDIN_OPTS:-}"
# shellcheck disable=SC2086
exec "$app/runtime/bin/java" "@$app/app/java-options" ${GAUDIN_OPTS:-} -jar "$app/app/gaudin.jar" "$@"
