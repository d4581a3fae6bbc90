#!/bin/bash
# Tick class.tar, and cfgrade if you upload it, under "Files to keep when running".
{
    echo '#!/bin/bash'
    cat vpl_environment.sh
    cat << 'SCRIPT'

unpacked=$(mktemp -d) && tar -xf class.tar -C "$unpacked" || exit 0
trap 'rm -rf "$unpacked"' EXIT
program=$(command -v cfgrade) || { chmod 755 ./cfgrade && program=./cfgrade; }
# The student's files share this folder with ours, so they are copied out by name.
mkdir "$unpacked/files" || exit 0
for variable in ${!VPL_SUBFILE*}; do
    [[ $variable == VPL_SUBFILES || ! -f ./${!variable} ]] || cp --parents -- "./${!variable}" "$unpacked/files" || exit 0
done
# The class has a student under the user id if the roster had that, and else under the email.
student=$MOODLE_USER_ID
[[ -d $unpacked/class/students/$student ]] || student=${MOODLE_USER_EMAIL:-$student}
"$program" grade --format vpl --student="$student" -- "$unpacked/class" "$unpacked/files"
SCRIPT
} > vpl_execution
chmod 755 vpl_execution
