# shellcheck shell=bash
# Shared by the commands: where things are, what must be installed, and when to rebuild.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
# Wine's private profile and the unpacked 32-bit Wine outlive `mvn clean`.
cache=${COLEBROOK_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/colebrook}
export cache

say() { printf 'colebrook: %s\n' "$*" >&2; }

fail() {
  say "$*"
  exit 1
}

# Installs those of the named Debian packages that are missing.
need_packages() {
  command -v apt-get >/dev/null || fail "this command needs Debian or Ubuntu (WSL will do)"
  local package missing=() as_root=()
  for package; do
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] ||
      missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  say "installing ${missing[*]}"
  ((EUID == 0)) || as_root=(sudo)
  "${as_root[@]}" apt-get -qq update >&2 || say "some package lists could not be updated"
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get -qq install --no-install-recommends "${missing[@]}" >/dev/null
}

need_java() {
  local packages=()
  [[ $(javac -version 2>&1) =~ ^javac\ (1[7-9]|[2-9][0-9]) ]] || packages+=(openjdk-17-jdk-headless)
  command -v mvn >/dev/null || packages+=(maven)
  need_packages "${packages[@]}"
}

# All that the 64-bit add-in needs, to be compiled and run, and any packages that are named.
need_native_tools() {
  local packages=(make wine wine64 "$@")
  command -v x86_64-w64-mingw32-gcc >/dev/null || packages+=(gcc-mingw-w64-x86-64-win32)
  need_packages "${packages[@]}"
}

need_test_tools() {
  need_java
  local packages=(gcc libc6-dev qemu-user shellcheck python3-flake8 git zip unzip openssl osslsigncode)
  command -v i686-w64-mingw32-gcc >/dev/null || packages+=(gcc-mingw-w64-i686-win32)
  command -v npm >/dev/null || packages+=(nodejs npm)
  command -v chromedriver >/dev/null || packages+=(chromium chromium-driver)
  need_native_tools "${packages[@]}"
  local js=$root/src/tools/js
  cmp -s "$js/package.json" "$js/node_modules/installed" && return
  say "installing epanet-js, IronCalc, Biome and TypeScript"
  (cd "$js" && npm install --silent --ignore-scripts --no-audit --no-fund && cp package.json node_modules/installed)
}

maven() { (cd "$root" && mvn --batch-mode --no-transfer-progress -Dstyle.color=never "$@"); }

source_fingerprint() {
  (cd "$root" && find pom.xml src/main src/tools/{java,processor} addin/Makefile addin/shim addin/host src/test/c -type f -print0 |
    sort -z | xargs -0 sha256sum | sha256sum)
}

# The goals are those of addin/Makefile.
mark_built() {
  local goal
  for goal; do source_fingerprint >"$root/target/built-$goal"; done
}

# Maven, the package manager and Wine each wait much of their time, so on a fresh machine they overlap.
build() {
  need_java || fail "Java could not be installed"
  need_native_tools &
  local installing=$! status=0
  maven --quiet process-classes >"$root/target/build.log" 2>&1 || status=$?
  wait "$installing" || fail "the tools could not be installed"
  ((status == 0)) || return 1
  "$root/addin/lib/wine" 64 cmd /c exit </dev/null >/dev/null &
  make -s -j2 -C "$root" --file=addin/Makefile "$1" >>"$root/target/build.log" 2>&1
}

build_if_changed() {
  mkdir -p "$root/target"
  (
    flock 9
    [[ -f $root/target/addin/colebrook64.xll && $(source_fingerprint) == "$(cat "$root/target/built-$1" 2>/dev/null)" ]] &&
      exit
    say "building the add-in (about two minutes)"
    if ! build "$1" 9>&-; then
      cat "$root/target/build.log" >&2
      fail "the build failed"
    fi
    mark_built "$1"
  ) 9>"$root/target/build.lock"
}

# Runs a class of the project, or of its tools.
run_java() {
  LC_ALL=C.UTF-8 java -XX:TieredStopAtLevel=1 -Dlog4j2.statusLoggerLevel=OFF -Dfile.encoding=UTF-8 \
    -Dcolebrook.root="$root" \
    -cp "$root/target/classes:$(cat "$root/target/classpath")" "$@"
}
