#!/bin/sh
# Writes the scheduler of models/scheduler.tpi in mCRL2: mcrl2-scheduler.sh N ring|ring2|hidden|turns
set -eu
n=$1
cat <<SPEC
act a, b, give, take, pass: Nat;
proc Wait(i: Nat) = take(i).Start(i);
     Start(i: Nat) = a(i).(b(i).give((i + 1) mod $n).Wait(i) + give((i + 1) mod $n).b(i).Wait(i));
     Wait2(i: Nat) = take(i).Start2(i);
     Start2(i: Nat) = a(i).(give((i + 1) mod $n).b(i).Wait2(i)
       + b(i).(give((i + 1) mod $n).Wait2(i) + give((i + 1) mod $n).take(i).Start2(i)));
     Turn(i: Nat) = a(i).Turn((i + 1) mod $n);
SPEC
[ "$2" != turns ] || { echo 'init Turn(0);'; exit; }
[ "$2" = ring2 ] && kind=2 || kind=
[ "$2" = hidden ] && hidden='pass, b' || hidden=pass
cyclers="Start$kind(0)"
for i in $(seq 1 $((n - 1))); do cyclers="$cyclers || Wait$kind($i)"; done
echo "init hide({$hidden}, allow({a, b, pass}, comm({give | take -> pass}, $cyclers)));"
