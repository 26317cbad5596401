#!/bin/sh
# Writes the processes of models/election.tpi in mCRL2: mcrl2-election.sh N
# Each link has its own actions, so that linearising does not pair every station with every link.
set -eu
n=$1
indices=$(seq 1 "$n")
echo 'act leader: Pos;'
for i in $indices; do
  next=$((i == 1 ? n : i - 1))
  cat <<END
act s_give$i, r_give$i, give$i, s_take$i, r_take$i, take$i: Pos;
proc Asleep$i = s_give$i($i).Awake$i + sum j: Pos. r_take$i(j).s_give$i(max(j, $i)).Awake$i;
     Awake$i = sum j: Pos. r_take$i(j).((j == $i) -> leader($i).Awake$i <> (j > $i) -> s_give$i(j).Awake$i <> Awake$i);
     Link$i = sum j: Pos. r_give$i(j).s_take$next(j).Link$i;
END
done

# each TEXT: the text for every station, with # as its number, and commas between.
each() { for i in $indices; do echo "$1" | sed "s/#/$i/g"; done | paste -s -d , -; }
echo "proc Protocol = hide({$(each 'give#, take#')}, allow({leader, $(each 'give#, take#')},"
echo "  comm({$(each 's_give# | r_give# -> give#, s_take# | r_take# -> take#')}, $(each 'Asleep#,Link#' | sed 's/,/ || /g'))));"
echo "proc Service = leader($n).delta;"
