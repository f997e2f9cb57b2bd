#!/bin/sh
# Stands in for pnpm. It runs the project's scripts, and installs nothing.
[ "$1" = exec ] && shift && exec "$@"
[ "$1" = install ] && set -- prepare
script=$(sed -n "s/^ *\"$1\": \"\(.*\)\",\{0,1\}\$/\1/p" package.json)
shift
eval "$script" '"$@"'
