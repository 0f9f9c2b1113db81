#compdef backplane backplane-qt
# The program itself knows the choices. Where it has none, files are offered.

local program=${~words[1]}
local -a given=("${(@Q)words[2,CURRENT-1]}" "${(Q)PREFIX}") choices
if [[ $program == *-qt ]]; then
  program=${program%-qt}
  given=(run "${given[@]}")
fi
choices=(${(f)"$("$program" complete "${given[@]/#/:}" 2>/dev/null)"})
if (( $#choices )); then
  compadd -a choices
else
  compset -P 1 '[^/]#=' # as in --disk 0=
  _files
fi
