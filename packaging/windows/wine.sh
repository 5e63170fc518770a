# How packaging/try-windows runs Windows programs and checks what they do. Sourced, not run.

trial=$(realpath -m -- "${PLUMBLINE_TRIAL:-$work/trial}")
drive=$trial/prefix/drive_c
# What the last Windows program printed. It is a file, since Wine's background processes would hold a pipe open.
output=$trial/output.log

# Gives Wine a prefix and a display of its own, which end with the script.
start_wine() {
  require_tools wine:wine wixl:wixl msiinfo:msitools unzip:unzip Xvfb:xvfb openbox:openbox xdotool:xdotool scrot:scrot fc-list:fontconfig
  if [ "$(dpkg-query -W -f '${db:Status-Status}' wine64 fonts-wine fonts-liberation 2>/dev/null)" != installedinstalledinstalled ]; then
    install_packages "Wine needs its 64-bit part and fonts." wine64 fonts-wine fonts-liberation
  fi
  mkdir -p "$trial"
  # The overrides keep Wine from downloading Mono and Gecko, and from adding to this desktop's menus.
  export WINEPREFIX=$trial/prefix WINEARCH=win64 WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe=' LC_ALL=C.UTF-8
  unset PLUMBLINE_OPTS JAVA_TOOL_OPTIONS
  rm -f "$trial/display"
  Xvfb -displayfd 3 -screen 0 1600x1000x24 3>"$trial/display" >/dev/null 2>&1 &
  display_process=$!
  trap 'stop_wine; kill "$display_process"' EXIT
  eventually test -s "$trial/display" || fail "Xvfb did not start."
  DISPLAY=:$(cat "$trial/display")
  export DISPLAY
  openbox >/dev/null 2>&1 &
  [ -d "$drive" ] || reset_wine
}

stop_wine() {
  wineserver --kill 2>/dev/null || true
  wineserver --wait 2>/dev/null || true
}

reset_wine() {
  stop_wine
  cd "$trial" || exit
  rm -rf "$WINEPREFIX"
  windows wineboot --init
  windows winecfg -v win10
}

windows_path() { echo "Z:${1//\//\\}"; }

give_up() {
  tail -n 40 "$output" >&2
  fail "$1 The last program's output is in $output."
}

# Runs a Windows program. It must exit with 0, or with $status if that is set, or anyhow if that is "any".
windows() {
  local exit=0
  env -u JAVA_HOME wine "$@" >"$output" 2>&1 </dev/null || exit=$?
  [[ "${status:-0}" == @("$exit"|any) ]] || give_up "$* exited with $exit."
}

printed() { grep -a -q -e "$1" "$output" || give_up "this was not printed: $1."; }

not_printed() { ! grep -a -q -e "$1" "$output" || give_up "this was printed: $1."; }

# Takes what should be so, and the command that tells.
check() {
  "${@:2}" >&2 || fail "it is not so that $1."
  echo "  $1"
}

# Repeats a command until it succeeds, for a quarter of an hour at most.
eventually() {
  local deadline=$((SECONDS + 900))
  until "$@"; do
    [ $SECONDS -lt $deadline ] || return 1
    sleep 1
  done
}

has_ended() { ! kill -0 "$1" 2>/dev/null; }

# Takes a screenshot. One of a blank window is of some 30 kB.
is_drawn() { scrot --overwrite "$1" && [ "$(wc -c <"$1")" -gt 60000 ]; }

# Takes the picture's name and the command that opens the window. The window must show a level, and close when asked.
photograph_window() {
  local picture=$trial/$1.png process
  # Wine's Direct3D leaves the screen black.
  PLUMBLINE_OPTS='-Dprism.order=sw -Dplumbline.announce=true' windows "${@:2}" &
  process=$!
  sleep 1
  eventually grep -a -q '^ready' "$output" || give_up "the window showed no level."
  check "the window is drawn in $1.png" eventually is_drawn "$picture"
  # The rest of the screen fills in after the first frame.
  sleep 10
  is_drawn "$picture"
  xdotool key alt+F4
  check "the window closes" eventually has_ended "$process"
  wait "$process"
}
