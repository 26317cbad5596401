#!/bin/sh
# rec-to-maude.sh FILE: a problem of the Rewrite Engines Competition, with its imports, as input for Maude.
# Every name gets an x in front, and - for _, so that none means anything to Maude.
set -eu
awk -v main="$1" '
function names(text) {
  gsub(/_/, "-", text)
  gsub(/"/, "qq", text)
  gsub(/[A-Za-z0-9][-A-Za-z0-9\047]*/, "x&", text)
  return text
}
function rule(line,    parts, conditions, count, i) {
  split(line, parts, /[ \t]+if[ \t]+/)
  sub(/->/, " = ", parts[1])
  if (!(2 in parts)) return "eq " names(parts[1]) " ."
  count = split(parts[2], conditions, /[ \t]+and-if[ \t]+/)
  line = "ceq " names(parts[1])
  for (i = 1; i <= count; i++) {
    conditions[i] = names(conditions[i])
    sub(/=/, " = ", conditions[i])
    sub(/<>/, " =/= ", conditions[i])
    line = line (i == 1 ? " if " : " /\\ ") conditions[i]
  }
  return line " ."
}
function read(file,    line, words, count, i, part, folder) {
  if (seen[file]++) return
  folder = file
  sub(/[^\/]*$/, "", folder)
  while ((getline line < file) > 0) {
    sub(/#.*/, "", line)
    count = split(line, words)
    if (count == 0) continue
    if (words[1] == "REC-SPEC") for (i = 4; i <= count; i++) read(folder tolower(words[i]) ".rec")
    else if (count == 1 && words[1] ~ /^(SORTS|CONS|OPNS|VARS|RULES|EVAL|META|END-META|END-SPEC)$/) part = words[1]
    else if (part == "SORTS") print "sorts " names(line) " ."
    else if (part == "RULES") print rule(line)
    else if (part == "EVAL" && file == main) reductions = reductions "red " names(line) " .\n"
    else if (part ~ /CONS|OPNS|VARS/) {
      sub(/:/, " : ", line)
      sub(/->/, " -> ", line)
      print (part == "VARS" ? "vars " : "op ") names(line) " ."
    }
  }
}
BEGIN {
  print "set include BOOL off .\nset show command off .\nfmod PROBLEM is protecting TRUTH ."
  read(main)
  printf "endfm\n%squit\n", reductions
}'
