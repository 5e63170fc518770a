# What the launcher, the test command and the packaging scripts share. Sourced, not run.

fail() {
  echo "error: $*" >&2
  exit 1
}

require_java() {
  java=java
  if [ -n "${JAVA_HOME:-}" ] && [ -x "$JAVA_HOME/bin/java" ]; then java="$JAVA_HOME/bin/java"; fi
  command -v "$java" >/dev/null || fail "Java was not found. Install JDK 17 (Debian: openjdk-17-jdk), or set JAVA_HOME."
}

require_maven() {
  command -v mvn >/dev/null || fail "Maven was not found, and it is needed to build. Install it (Debian: maven)."
}

# Java 17 takes the encoding of file names from the locale, and cannot open "données" under the C locale.
use_utf8() {
  if [ "$(uname)" = Linux ] && [ "$(locale charmap 2>/dev/null)" != UTF-8 ]; then export LC_ALL=C.UTF-8; fi
}

# The command that these arguments name: nothing for the window, and "help" for the help or the version.
command_of() {
  case " $* " in *" -h "* | *" --help "* | *" -V "* | *" --version "*) echo help && return ;; esac
  while [ $# -gt 0 ]; do
    case "$1" in
      -w | --workspace | --wait) shift; [ $# -gt 0 ] || { echo help && return; } ;;
      -w* | --workspace=* | --wait=*) ;;
      *) echo "$1" && return ;;
    esac
    shift
  done
}

# Sets $chosen to the Java options that a command gets beside those of jvm.options.
choose_options() {
  case "$1" in
    "" | open) chosen= ;;
    # Only an import runs long enough to repay the optimising compiler, and only with little inlining.
    import) chosen="-XX:TieredStopAtLevel=4 -XX:FreqInlineSize=100 -XX:MaxInlineLevel=6 -XX:InlineSmallCode=1000 -XX:Tier3DelayOn=1 -XX:Tier3DelayOff=0" ;;
    # What a calculation keeps past one collection it keeps to its end, so copying it back and forth is waste.
    *) chosen=-XX:+AlwaysTenure ;;
  esac
}

# Takes java, its options file, the class archive and the jar, then the user's arguments. windows/launcher.c does the same.
run_plumbline() {
  local java=$1 options=("@$2") archive=$3 jar=$4 size=none option chosen
  shift 4
  # Java passes over a damaged archive, but crashes on one that is cut short.
  if [ -r "$archive.size" ]; then read -r size option <"$archive.size" || true; fi
  if [ -r "$archive" ] && [ "$(($(wc -c <"$archive")))" = "$size" ]; then options+=("${option:--XX:SharedArchiveFile}=$archive"); fi
  use_utf8
  choose_options "$(command_of "$@")"
  if [ -t 2 ]; then options+=(-Dplumbline.terminal=true); fi
  # shellcheck disable=SC2086 # Both variables hold several options.
  exec "$java" "${options[@]}" $chosen ${PLUMBLINE_OPTS:-} -jar "$jar" "$@"
}

# Installs Debian packages: unasked in CI, and else after asking.
install_packages() {
  local why=$1 answer=n sudo=()
  shift
  echo "$why" >&2
  command -v apt-get >/dev/null || fail "install the equivalents of these Debian packages, then try again: $*"
  if [ -n "${CI:-}" ]; then
    answer=y
  elif [ -t 0 ]; then
    read -r -p "Install $* now? [y/N] " answer
  fi
  [[ "$answer" == [yY]* ]] || fail "install them with: sudo apt-get install $*"
  if [ "$(id -u)" != 0 ]; then sudo=(sudo); fi
  "${sudo[@]}" apt-get update -qq >&2 </dev/null
  "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >&2 </dev/null
}

# "window" needs GTK 3 and text; "headless" needs only text.
require_system_libraries() {
  [ "$(uname)" = Linux ] || return 0
  local known names=() packages=() entry
  local wanted=("libpangoft2-1.0.so.0 pango libpangoft2-1.0-0" "libfreetype.so.6 FreeType libfreetype6")
  if [ "$1" = window ]; then wanted+=("libgtk-3.so.0 GTK_3 libgtk-3-0" "libXtst.so.6 Xtst libxtst6"); fi
  known=$(PATH="$PATH:/sbin:/usr/sbin" ldconfig -p 2>/dev/null) || return 0
  for entry in "${wanted[@]}"; do
    read -r library name package <<<"$entry"
    if [[ "$known" != *"$library"* ]]; then names+=("${name/_/ }") && packages+=("$package"); fi
  done
  if [ -z "$(fc-list 2>/dev/null | head -n 1)" ]; then names+=(fonts) && packages+=(fontconfig fonts-dejavu-core); fi
  [ ${#packages[@]} = 0 ] || install_packages "These system libraries are missing: ${names[*]}." "${packages[@]}"
}

# Halves the start-up time by archiving the classes that a run loads. Plumbline also runs without the archive.
archive_classes() {
  local java=$1 jar=$2 archive=$3
  "$java" -XX:+UseSerialGC -cp "$jar" org.plumbline.app.ClassArchive "$archive" >&2 </dev/null || rm -f "$archive"
}

# Builds the benchmarks and the tour, and sets $tools to their class path.
build_tools() {
  require_maven
  mvn --batch-mode --quiet -DskipTests package >&2 </dev/null || fail "the build failed. Maven's messages above say why."
  tools="$PWD/packaging/target/classes:$(cat packaging/target/classpath)"
}
