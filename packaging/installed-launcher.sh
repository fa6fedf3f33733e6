#!/bin/sh
# The gaudin command of the Debian package. GAUDIN_OPTS holds extra options for Java, such as -Xmx8g.
app=/opt/gaudin-explorer/lib

# In the C locale Java would garble titles and file names that are not ASCII.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in C | POSIX) export LC_ALL=C.UTF-8 ;; esac
# A spectrum is often over before the JIT has finished. Less inlining, and no second compilation
# of running loops, let it finish sooner.
[ "${1:-}" != spectrum ] || GAUDIN_OPTS="-XX:InlineSmallCode=600 -XX:FreqInlineSize=50 -XX:-UseOnStackReplacement ${GAUDIN_OPTS:-}"
# shellcheck disable=SC2086
exec "$app/runtime/bin/java" "@$app/app/java-options" ${GAUDIN_OPTS:-} -jar "$app/app/gaudin.jar" "$@"
