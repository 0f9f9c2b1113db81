# Completion for backplane and backplane-qt. The program itself knows the choices. Where it has
# none, files are offered.

function __backplane_choices
    set -l words (commandline --current-process --tokenize --cut-at-cursor)
    set -l begun (commandline --current-token --cut-at-cursor)
    set -l program (string replace --regex -- '^~/' "$HOME/" $words[1])
    set -e words[1]
    if string match --quiet -- '*-qt' $program
        set program (string replace --regex -- '-qt$' '' $program)
        set --prepend words run
    end
    set -l choices (command $program complete :$words ":$begun" 2>/dev/null)
    set -q choices[1]; and printf '%s\n' $choices
end

for program in backplane backplane-qt
    complete --command $program --erase
    complete --command $program --condition '__backplane_choices >/dev/null' --no-files \
        --arguments '(__backplane_choices)'
end
