# What the Windows build and its trial share. Sourced, not run.

root=$(cd -- "$(dirname -- "${BASH_SOURCE[0]}")/../.." && pwd)
# shellcheck source=packaging/launch.sh
. "$root/packaging/launch.sh"
work=$root/packaging/target/windows
dist=$work/dist
image=$dist/Plumbline
version=$(sed -n 's|^  <version>\(.*\)</version>|\1|p' "$root/pom.xml")
msi=$dist/plumbline-$version-x64.msi
zip=$dist/plumbline-$version-windows-x64.zip

# Takes pairs such as "objcopy:binutils", and installs the Debian package of each tool that is missing.
require_tools() {
  local pair tools=() packages=()
  for pair in "$@"; do
    command -v "${pair%:*}" >/dev/null || { tools+=("${pair%:*}") && packages+=("${pair#*:}"); }
  done
  [ ${#tools[@]} = 0 ] || install_packages "These tools are missing: ${tools[*]}." "${packages[@]}"
}

major_version_of() { sed -n 's/^JAVA_VERSION="\([0-9]*\).*/\1/p' "$1/release"; }

# Sets $windows_jdk to the folder given, or else to WINDOWS_JDK, and $linux_jdk to the JDK that builds.
require_jdks() {
  windows_jdk=${1:-${WINDOWS_JDK:-}}
  [ -n "$windows_jdk" ] || fail "name the folder of an unpacked JDK for Windows on x64, as an argument or in WINDOWS_JDK."
  [ -f "$windows_jdk/bin/java.exe" ] || fail "$windows_jdk is no JDK for Windows, since it has no bin/java.exe."
  [ -f "$windows_jdk/jmods/java.base.jmod" ] || fail "$windows_jdk has no folder jmods. Add it from the JDK's maker, or take a JDK that has one."
  grep -q -E '^OS_ARCH="(x86_64|amd64)"' "$windows_jdk/release" || fail "$windows_jdk is not for x64. Take a JDK that is."
  windows_jdk=$(realpath -- "$windows_jdk")
  require_java
  linux_jdk=$(dirname -- "$(dirname -- "$(readlink -f -- "$(command -v "$java")")")")
  local wanted
  wanted=$(major_version_of "$windows_jdk")
  [ "$(major_version_of "$linux_jdk")" = "$wanted" ] && [ -x "$linux_jdk/bin/jlink" ] ||
    fail "the Windows JDK is of version $wanted, and $linux_jdk is no JDK of that version. Set JAVA_HOME to a Linux JDK $wanted."
}

# Runs Maven on a fresh copy of the sources in the folder given, so that Windows' JavaFX never reaches ./plumbline.
maven_for_windows() {
  local copy=$1
  shift
  require_maven
  rm -rf "$copy"
  mkdir -p "$copy"
  tar -C "$root" --exclude=target -c pom.xml .mvn README.md docs model data views app packaging | tar -C "$copy" -x
  (cd "$copy" && JAVA_HOME=$linux_jdk mvn --batch-mode --quiet -Dlaunch -Djavafx.platform=win "$@") >&2 </dev/null ||
    fail "the build failed. Maven's messages above say why."
}
