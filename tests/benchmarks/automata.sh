#!/bin/sh
# Writes two rings of N states that read a value, wait for a bounded time and echo it: automata.sh N
set -eu
ring() {
  echo "automaton $1(p, q) {"
  rounds=$(($2 / 4))
  for i in $(seq 0 $((rounds - 1))); do
    echo "  idle$i -> read$i: delay d$i;"
    echo "  read$i -> busy$i: in?x [0 <= x <= p + $i];"
    echo "  busy$i -> ready$i: delay e$i [e$i <= x + q];"
    echo "  ready$i -> idle$((i + 1)): out!x + $i;"
  done
  if [ $(($2 % 4)) -ge 2 ]; then
    echo "  idle$rounds -> last: delay rest [rest <= q];"
    echo "  last -> idle0: reset!;"
  fi
  echo "}"
}
for name in Left Right; do
  ring $name "$1" | if [ $(($1 % 4)) -ge 2 ]; then cat; else sed "s/-> idle$(($1 / 4)):/-> idle0:/"; fi
done
echo "check Left(p, q) ~ Right(w, z) when p == w and q == z;"
