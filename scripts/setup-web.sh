# shellcheck shell=bash
# Set-up shared by ./web, ./bench --web and .ci/run. Source it after setup.sh.

# Whether there is an Emscripten 4 on the path, with a Node that is new enough for the tools.
has_emscripten() {
  [[ $(emcc -dumpversion 2>/dev/null) =~ ^([0-9]+)\. ]] && ((BASH_REMATCH[1] >= 4)) &&
    [[ $(node --version 2>/dev/null) =~ ^v([0-9]+)\. ]] && ((BASH_REMATCH[1] >= 20))
}

# Puts Emscripten on the path. If it is not there, it comes from conda-forge, into the user's cache.
use_emscripten() {
  local place=${XDG_CACHE_HOME:-$HOME/.cache}/backplane/emscripten
  ! has_emscripten || return 0
  if [[ ! -x $place/bin/emcc ]]; then
    if ! command -v micromamba >/dev/null; then
      echo "Install Emscripten 4 and Node 20 or later, or else micromamba, which fetches them from conda-forge." >&2
      return 1
    fi
    micromamba create -qy -p "$place" -c conda-forge --file third_party/conda-web.txt </dev/null
  fi
  PATH=$place/bin:$PATH
  hash -r
}

install_node_packages() {
  local installed=frontend-web/node_modules/.installed
  if ! cmp -s frontend-web/package-lock.json "$installed"; then
    npm --prefix frontend-web ci </dev/null
    cp frontend-web/package-lock.json "$installed"
  fi
}

# build_site [-DOPTION=VALUE...]
build_site() {
  install_packages web
  use_emscripten
  install_node_packages
  if [[ ! -f build-web/build.ninja ]] || (($#)); then
    emcmake cmake -S . -B build-web -G Ninja "$@"
  fi
  ninja -C build-web -j "$(nproc)" core </dev/null
  npm --prefix frontend-web --silent run bundle
}

# The tests hold the page to what the desktop's command line does.
prepare_browser_tests() {
  install_packages run browser
  configure
  build backplane
}
